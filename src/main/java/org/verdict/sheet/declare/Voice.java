package org.verdict.sheet.declare;

import org.verdict.internal.Message;
import org.verdict.internal.Text;

/** Where a message is shown, which decides what its advice calls an argument. */
public enum Voice {
    DIALOG("%s in the field \"%s\""),
    REPORT("%s in the yellow cell \"%s\"");

    private final String template;

    Voice(String template) {
        this.template = template;
    }

    /** The message. An argument that has no label keeps its name. */
    public String word(Declaration function, Message message) {
        return message.worded(option -> function.find(option.argument())
                .map(argument -> argument.declared().label())
                .filter(label -> !label.isEmpty())
                .map(label -> Text.format(template, option.written(), label))
                .orElseGet(option::toString));
    }
}
