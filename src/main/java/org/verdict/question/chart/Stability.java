package org.verdict.question.chart;

import org.verdict.question.Verdict;
import org.verdict.question.Verdict.Tone;

/** The verdicts of a control chart. */
enum Stability implements Verdict {
    @Verdict.Badge(text = "Unstable", tone = Tone.NEUTRAL)
    UNSTABLE,
    @Verdict.Badge(text = "Stable", tone = Tone.GOOD)
    STABLE
}
