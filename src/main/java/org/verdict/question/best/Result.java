package org.verdict.question.best;

import java.util.List;
import org.verdict.question.Check;
import org.verdict.question.Glance;

/** What a method found, which words itself for the table that it came from. */
interface Result {
    BestQuestion.Outputs word(BestQuestion asked, Study study);

    List<Check> checks(Study study);

    Glance glance(BestQuestion asked, Study study);
}
