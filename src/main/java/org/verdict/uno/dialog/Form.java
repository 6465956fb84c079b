package org.verdict.uno.dialog;

import com.sun.star.awt.ActionEvent;
import com.sun.star.awt.FontWeight;
import com.sun.star.awt.ItemEvent;
import com.sun.star.awt.PosSize;
import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.TextEvent;
import com.sun.star.awt.XActionListener;
import com.sun.star.awt.XButton;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XControlContainer;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XDialog;
import com.sun.star.awt.XFixedText;
import com.sun.star.awt.XItemListener;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XProgressBar;
import com.sun.star.awt.XTextComponent;
import com.sun.star.awt.XTextListener;
import com.sun.star.awt.XWindow;
import com.sun.star.awt.XWindowListener;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.container.XNameContainer;
import com.sun.star.frame.XModel;
import com.sun.star.lang.EventObject;
import com.sun.star.lang.XComponent;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.uno.XComponentContext;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.verdict.sheet.FaultLog;
import org.verdict.uno.api.Uno;

/**
 * A modal dialog, built control by control. Lengths are in dialog units, of which a character is about 4 wide and 8
 * high, so that the dialog scales with the font. Tab follows the order of building, and each label gets an Alt key.
 */
final class Form {
    static final int MARGIN = 8;
    static final int LINE = 13;
    static final int PITCH = 17;

    private static final int BUTTON_WIDTH = 58;
    private static final short MOST_LINES = 16;

    private final XWindowPeer parent;
    private final int width;
    private final Object model;
    private final XControl dialog;
    private final Set<Character> keys = new HashSet<>();
    private int controls;
    private boolean updating;

    Form(XComponentContext context, Object document, String title, int width) {
        this.width = width;
        this.parent = Uno.as(
                XWindowPeer.class,
                Uno.as(XModel.class, document).getCurrentController().getFrame().getContainerWindow());
        this.model = Uno.service(context, "com.sun.star.awt.UnoControlDialogModel");
        this.dialog = Uno.as(XControl.class, Uno.service(context, "com.sun.star.awt.UnoControlDialog"));
        Uno.set(model, "Title", title);
        Uno.set(model, "Width", width);
        dialog.setModel(Uno.as(XControlModel.class, model));
    }

    /** A heading over a part of the dialog. */
    void heading(String text, int x, int y, int length) {
        add(
                "FixedText",
                new Rectangle(x, y, length, 10),
                Map.of("Label", text, "FontWeight", FontWeight.BOLD, "NoLabel", true));
    }

    /** The label of the control that is added next. */
    XFixedText label(String text, int x, int y, int length) {
        return Uno.as(
                XFixedText.class,
                add("FixedText", new Rectangle(x, y + 2, length, 10), Map.of("Label", withKey(text))));
    }

    /** A field to type in. The listener hears of the user's changes only. */
    XTextComponent field(Rectangle place, String help, Consumer<String> listener) {
        XTextComponent field = Uno.as(XTextComponent.class, add("Edit", place, Map.of("HelpText", help)));
        field.addTextListener(new Listener(() -> listener.accept(field.getText())));
        return field;
    }

    /** A drop-down list, with its first entry chosen. */
    XListBox list(Rectangle place, List<String> entries, String help, IntConsumer listener) {
        XListBox list = Uno.as(
                XListBox.class,
                add("ListBox", place, Map.of("Dropdown", true, "LineCount", MOST_LINES, "HelpText", help)));
        fill(list, entries);
        list.addItemListener(new Listener(() -> listener.accept(Math.max(0, list.getSelectedItemPos()))));
        return list;
    }

    /** Replaces a list's entries, and chooses the first. */
    void fill(XListBox list, List<String> entries) {
        Object listModel = Uno.as(XControl.class, list).getModel();
        Uno.set(listModel, "StringItemList", entries.toArray(String[]::new));
        choose(list, 0);
    }

    void choose(XListBox list, int position) {
        quietly(() ->
                Uno.set(Uno.as(XControl.class, list).getModel(), "SelectedItems", new short[] {(short) position}));
    }

    void set(XTextComponent field, String text) {
        quietly(() -> field.setText(text));
    }

    /** Wrapped text in a frame. Unlike a field of several lines, it is seen by a screen reader in every version. */
    XFixedText paragraph(Rectangle place) {
        add("GroupBox", place, Map.of());
        Rectangle inner = new Rectangle(place.X + 4, place.Y + 4, place.Width - 8, place.Height - 6);
        return Uno.as(XFixedText.class, add("FixedText", inner, Map.of("MultiLine", true, "NoLabel", true)));
    }

    /** A bar that is filled from 0 to 100. */
    XProgressBar progress(Rectangle place) {
        return Uno.as(XProgressBar.class, add("ProgressBar", place, Map.of()));
    }

    /** Listens to the dialog's window. */
    void watch(XWindowListener listener) {
        Uno.as(XWindow.class, dialog).addWindowListener(listener);
    }

    void button(String label, Rectangle place, Runnable action) {
        Uno.as(XButton.class, add("Button", place, Map.of("Label", withKey(label))))
                .addActionListener(new Listener(action));
    }

    /** Ends the dialog with OK, which Enter presses, and Cancel. It is for the action to {@link #close} it. */
    void finish(int y, Runnable ok) {
        int right = width - MARGIN - BUTTON_WIDTH;
        Object okButton = add(
                "Button",
                new Rectangle(right - BUTTON_WIDTH - 4, y, BUTTON_WIDTH, LINE + 2),
                Map.of("Label", "OK", "DefaultButton", true));
        Uno.as(XButton.class, okButton).addActionListener(new Listener(ok));
        finishWithCancel(y);
    }

    /** Ends the dialog with Cancel, and returns that button. */
    Object finishWithCancel(int y) {
        Uno.set(model, "Height", y + LINE + 2 + MARGIN);
        return add(
                "Button",
                new Rectangle(width - MARGIN - BUTTON_WIDTH, y, BUTTON_WIDTH, LINE + 2),
                Map.of("Label", "Cancel", "PushButtonType", (short) PushButtonType.CANCEL_value));
    }

    static void enable(Object control, boolean enabled) {
        Uno.set(Uno.as(XControl.class, control).getModel(), "Enabled", enabled);
    }

    /** Shows the dialog with the keyboard in a control, and returns when it has closed. It cannot be shown again. */
    void show(Object focused) {
        Uno.as(XWindow.class, dialog).setVisible(false);
        dialog.createPeer(parent.getToolkit(), parent);
        Rectangle outer = Uno.as(XWindow.class, parent).getPosSize();
        XWindow window = Uno.as(XWindow.class, dialog);
        Rectangle own = window.getPosSize();
        window.setPosSize(
                Math.max(0, (outer.Width - own.Width) / 2),
                Math.max(0, (outer.Height - own.Height) / 3),
                0,
                0,
                PosSize.POS);
        Uno.as(XWindow.class, focused).setFocus();
        try {
            Uno.as(XDialog.class, dialog).execute();
        } finally {
            Uno.as(XComponent.class, dialog).dispose();
        }
    }

    void close() {
        Uno.as(XDialog.class, dialog).endExecute();
    }

    private Object add(String type, Rectangle place, Map<String, Object> properties) {
        Object control = Uno.get(() -> Uno.as(XMultiServiceFactory.class, model)
                .createInstance("com.sun.star.awt.UnoControl" + type + "Model"));
        String name = "control" + controls;
        Map.of(
                        "PositionX",
                        place.X,
                        "PositionY",
                        place.Y,
                        "Width",
                        place.Width,
                        "Height",
                        place.Height,
                        "TabIndex",
                        (short) controls++)
                .forEach((key, value) -> Uno.set(control, key, value));
        properties.forEach((key, value) -> Uno.set(control, key, value));
        Uno.run(() -> Uno.as(XNameContainer.class, model).insertByName(name, control));
        return Uno.as(XControlContainer.class, dialog).getControl(name);
    }

    /** Marks the first letter that no other label has as its key. */
    private String withKey(String label) {
        for (int i = 0; i < label.length(); i++) {
            if (Character.isLetter(label.charAt(i)) && keys.add(Character.toLowerCase(label.charAt(i)))) {
                return label.substring(0, i) + "~" + label.substring(i);
            }
        }
        return label;
    }

    private void quietly(Runnable change) {
        boolean was = updating;
        updating = true;
        try {
            change.run();
        } finally {
            updating = was;
        }
    }

    /** Runs an action whenever the user changes or presses a control. */
    private final class Listener extends WeakBase implements XActionListener, XItemListener, XTextListener {
        private final Runnable action;

        Listener(Runnable action) {
            this.action = action;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            FaultLog.watch("The dialog", action);
        }

        @Override
        public void itemStateChanged(ItemEvent event) {
            changed();
        }

        @Override
        public void textChanged(TextEvent event) {
            changed();
        }

        @Override
        public void disposing(EventObject event) {
            // It holds nothing to release.
        }

        private void changed() {
            if (!updating) {
                FaultLog.watch("The dialog", action);
            }
        }
    }
}
