package org.verdict.table;

import java.util.List;
import org.verdict.internal.Message;
import org.verdict.internal.Option;

/**
 * A doubt about a reading.
 *
 * @param rival the options that give the other reading, so that the doubt is worth a word only if the answer would
 *     differ; or none, if it always is
 */
public record Doubt(Message message, List<Option> rival) {
    /** One that is always worth a word. */
    public static Doubt of(String template, Object... values) {
        return new Doubt(Message.of(template, values), List.of());
    }

    /** One whose advice, taken all together, gives the other reading. */
    public static Doubt ifItMatters(String template, Object... values) {
        Message message = Message.of(template, values);
        return new Doubt(message, message.options());
    }
}
