package org.verdict.question;

import org.verdict.internal.Message;
import org.verdict.sheet.declare.Outputs;

/** What a question makes of a table: one answer, or one for each group. */
public sealed interface Response extends Outputs permits Reply, Overview {
    /** The one answer, or that of the most urgent group that has one. */
    Reply foremost();

    /** The output of that name. */
    Message status();
}
