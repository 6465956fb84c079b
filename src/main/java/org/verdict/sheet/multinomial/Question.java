package org.verdict.sheet.multinomial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.verdict.internal.Text;
import org.verdict.internal.WrongKindException;
import org.verdict.numerics.InputException;
import org.verdict.sheet.ranges.TableFunction;
import org.verdict.table.grid.Cell;
import org.verdict.table.words.NumberText;

/** One column of survey answers. It numbers the different answers from 0, in the order in which they are read. */
final class Question {
    private static final int MOST_QUOTED = 6;

    private final AnswerRows rows;
    private final int column;
    private final int levels;
    private final Map<Object, Integer> known = new HashMap<>();
    private final List<Object> answers = new ArrayList<>();
    private final List<Object> keys = new ArrayList<>();
    private boolean hasLevelNumber;

    /** The first respondent whose answer is a number but not a level number, or -1. */
    private int stray = -1;

    Question(AnswerRows rows, int column, int levels) {
        this.rows = rows;
        this.column = column;
        this.levels = levels;
    }

    String name() {
        return rows.name(column);
    }

    /** The different answers so far: a number for a number or a level number, else the text as first typed. */
    List<Object> answers() {
        return answers;
    }

    /** What the spellings of a level's answer have in common. */
    Object key(int level) {
        return keys.get(level);
    }

    /** The level that a respondent chose. */
    int read(int respondent) {
        return TableFunction.VERDICT_POLL.unlessRefused(
                () -> levelOf(respondent), "takes any answers, and skips missing ones");
    }

    private int levelOf(int respondent) {
        if (rows.followsSkippedAnswer(respondent)) {
            throw new WrongKindException(
                    "answers at row %s (respondent %s) is blank, but the question is still open and must be answered.",
                    rows.rowOf(respondent - 1) + 1, respondent + 1);
        }
        Object key = rows.key(respondent, column);
        Integer level = known.get(key);
        if (level != null) {
            return level;
        }
        Object typed = rows.typed(respondent, column);
        boolean numbered = rows.key(0, column) instanceof Double;
        if (key == null || (numbered && typed instanceof String text && NumberText.meansMissing(text))) {
            throw new WrongKindException(
                    "%s, but that question is still open and must be answered.", describe(respondent));
        }
        boolean levelNumber = key instanceof Double number && checkNumber(respondent, number);
        if (answers.size() == levels) {
            throw new InputException(
                    "%s, but levels is %s, and there are already that many different answers: %s.",
                    describe(respondent), levels, quoteAnswers());
        }
        known.put(key, answers.size());
        keys.add(key);
        answers.add(typed instanceof String text && !levelNumber ? Cell.strip(text) : key);
        return answers.size() - 1;
    }

    /**
     * Whether it is a level number. Other numbers, such as sizes, may be names, but among level numbers they are slips.
     * 0 would be mistaken for "keep asking".
     */
    private boolean checkNumber(int respondent, double number) {
        boolean levelNumber = number >= 1 && number <= levels && number == Math.rint(number);
        hasLevelNumber |= levelNumber;
        if (!levelNumber && stray < 0) {
            stray = respondent;
        }
        if (number == 0 || (hasLevelNumber && stray >= 0)) {
            throw new InputException(
                    "%s, but it must be a name or a level number from 1 to %s.",
                    describe(number == 0 ? respondent : stray), levels);
        }
        return levelNumber;
    }

    private String describe(int respondent) {
        return Text.format(
                "answers at row %s (respondent %s) of %s is %s",
                rows.rowOf(respondent), respondent + 1, name(), Cell.describe(rows.typed(respondent, column)));
    }

    private String quoteAnswers() {
        String first = answers.stream().limit(MOST_QUOTED).map(Cell::describe).collect(Collectors.joining(", "));
        return answers.size() > MOST_QUOTED ? first + " and others" : first;
    }
}
