package org.verdict.question.chart;

import org.verdict.question.Verdict;
import org.verdict.question.Verdict.Tone;

/** The verdicts of a control chart. */
@SuppressWarnings("ImmutableEnumChecker") // A badge never changes.
enum Stability implements Verdict {
    UNSTABLE("Unstable", Tone.NEUTRAL),
    STABLE("Stable", Tone.GOOD);

    private final Badge badge;

    Stability(String text, Tone tone) {
        badge = new Badge(text, tone);
    }

    @Override
    public Badge badge() {
        return badge;
    }
}
