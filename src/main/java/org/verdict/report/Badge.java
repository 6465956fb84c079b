package org.verdict.report;

import org.verdict.report.page.Style;

/**
 * How a verdict is shown.
 *
 * @param verdict the function's word
 */
public record Badge(String verdict, String text, Tone tone) {
    /** The colours of a badge, and of the answer beside it. */
    public enum Tone {
        GOOD(Style.GOOD_BADGE, Style.GOOD),
        CAUTION(Style.CAUTION_BADGE, Style.CAUTION),
        ALERT(Style.ALERT_BADGE, Style.ALERT);

        final Style badge;
        final Style answer;

        Tone(Style badge, Style answer) {
            this.badge = badge;
            this.answer = answer;
        }
    }
}
