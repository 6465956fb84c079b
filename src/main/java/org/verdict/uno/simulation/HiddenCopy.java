package org.verdict.uno.simulation;

import com.sun.star.document.MacroExecMode;
import com.sun.star.document.UpdateDocMode;
import com.sun.star.document.XActionLockable;
import com.sun.star.document.XEmbeddedScripts;
import com.sun.star.frame.XLoadable;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.io.SequenceInputStream;
import com.sun.star.io.SequenceOutputStream;
import com.sun.star.io.XSequenceOutputStream;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XCloseable;
import com.sun.star.util.XProtectable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.verdict.uno.api.Uno;

/**
 * A copy of a workbook that has no window and no file, set up to recalculate quickly. Whatever happens to it, even a
 * crash, the user's own cells and undo steps are not touched.
 */
final class HiddenCopy implements AutoCloseable {
    private final XSpreadsheetDocument copy;

    HiddenCopy(XComponentContext context, XSpreadsheetDocument original) {
        copy = Uno.as(XSpreadsheetDocument.class, Uno.service(context, "com.sun.star.sheet.SpreadsheetDocument"));
        boolean done = false;
        try {
            Uno.run(() -> load(context, original));
            prepare();
            done = true;
        } finally {
            if (!done) {
                close();
            }
        }
    }

    Cells cells() {
        return new Cells(copy);
    }

    @Override
    public void close() {
        Uno.run(() -> Uno.as(XCloseable.class, copy).close(true));
    }

    /** Its Basic functions run only if the original's may. */
    private void load(XComponentContext context, XSpreadsheetDocument original) throws Exception {
        Map<String, Object> options = new HashMap<>(Map.of("FilterName", "calc8"));
        if (Arrays.stream(Uno.as(XModel.class, original).getArgs())
                .anyMatch(option -> option.Name.equals("EncryptionData") || option.Name.equals("Password"))) {
            // Calc passes even a stream through a temporary file.
            options.put("Password", UUID.randomUUID().toString());
        }
        XSequenceOutputStream bytes = SequenceOutputStream.create(context);
        options.put("OutputStream", bytes);
        Uno.as(XStorable.class, original).storeToURL("private:stream", Uno.options(options));
        options.remove("OutputStream");
        boolean macros = Uno.as(XEmbeddedScripts.class, original).getAllowMacroExecution();
        options.put("URL", "private:stream");
        options.put("InputStream", SequenceInputStream.createStreamFromSequence(context, bytes.getWrittenBytes()));
        options.put("Hidden", true);
        options.put("MacroExecutionMode", macros ? MacroExecMode.ALWAYS_EXECUTE_NO_WARN : MacroExecMode.NEVER_EXECUTE);
        options.put("UpdateDocMode", UpdateDocMode.NO_UPDATE);
        Uno.as(XLoadable.class, copy).load(Uno.options(options));
    }

    private void prepare() {
        List.of("IsUndoEnabled", "IsAdjustHeightEnabled", "RecordChanges").forEach(name -> Uno.set(copy, name, false));
        Uno.as(XCalculatable.class, copy).enableAutomaticCalculation(true);
        Uno.as(XModel.class, copy).lockControllers();
        Uno.as(XActionLockable.class, copy).addActionLock();
        for (int sheet = 0; sheet < cells().sheetNames().size(); sheet++) {
            try {
                Uno.as(XProtectable.class, cells().sheet(sheet)).unprotect("");
            } catch (com.sun.star.lang.IllegalArgumentException e) {
                // It has a password, so its formulas keep their own random numbers.
            }
        }
    }
}
