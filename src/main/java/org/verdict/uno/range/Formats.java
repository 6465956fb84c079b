package org.verdict.uno.range;

import com.sun.star.lang.Locale;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.Date;
import com.sun.star.util.NumberFormat;
import com.sun.star.util.NumberFormatsSupplier;
import com.sun.star.util.NumberFormatter;
import com.sun.star.util.XNumberFormats;
import com.sun.star.util.XNumberFormatsSupplier;
import com.sun.star.util.XNumberFormatter2;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.verdict.table.grid.Format;
import org.verdict.table.grid.Format.Meaning;
import org.verdict.table.grid.Grid;
import org.verdict.uno.api.Uno;

/** A document's number formats, as the table reader needs them. */
final class Formats {
    /** Each language has a block of so many keys, of which the first is its General format. */
    private static final int KEYS_PER_LANGUAGE = 10_000;

    private final XComponentContext context;
    private final XNumberFormats formats;
    private final LocalDate dayZero;
    private final Map<Integer, Format> known = new HashMap<>();

    Formats(XComponentContext context, Object document) {
        this.context = context;
        this.formats = Uno.as(XNumberFormatsSupplier.class, document).getNumberFormats();
        Date zero = (Date) Uno.property(document, "NullDate");
        this.dayZero = LocalDate.of(zero.Year, zero.Month, zero.Day);
    }

    /** The day that the document numbers 0. */
    LocalDate dayZero() {
        return dayZero;
    }

    /** The format with that key, unless it is General. */
    Optional<Format> of(int key) {
        return key % KEYS_PER_LANGUAGE == 0 ? Optional.empty() : Optional.of(known.computeIfAbsent(key, this::read));
    }

    private Format read(int key) {
        Object format = formats.getByKey(key);
        String code = (String) Uno.property(format, "FormatString");
        Locale locale = (Locale) Uno.property(format, "Locale");
        Meaning meaning = meaning((Short) Uno.property(format, "Type"));
        long shift = meaning == Meaning.DATE ? ChronoUnit.DAYS.between(Grid.USUAL_DAY_ZERO, dayZero) : 0;
        return new Format(
                meaning, code + " " + locale.Language + "-" + locale.Country, new Shown(context, code, locale, shift));
    }

    private static Meaning meaning(short type) {
        if ((type & NumberFormat.DATE) != 0) {
            return Meaning.DATE;
        }
        if ((type & (NumberFormat.TIME | NumberFormat.DURATION)) != 0) {
            return Meaning.TIME;
        }
        if ((type & NumberFormat.LOGICAL) != 0) {
            return Meaning.LOGICAL;
        }
        return (type & NumberFormat.PERCENT) != 0 ? Meaning.PERCENT : Meaning.NUMBER;
    }

    /** Formats numbers with a formatter of its own, since a cached result outlives the document that it came from. */
    private static final class Shown implements DoubleFunction<String> {
        private final XComponentContext context;
        private final String code;
        private final Locale locale;
        private final long shift;
        private XNumberFormatter2 formatter;

        Shown(XComponentContext context, String code, Locale locale, long shift) {
            this.context = context;
            this.code = code;
            this.locale = locale;
            this.shift = shift;
        }

        @Override
        public synchronized String apply(double value) {
            if (formatter == null) {
                formatter = NumberFormatter.create(context);
                formatter.attachNumberFormatsSupplier(NumberFormatsSupplier.createWithLocale(context, locale));
            }
            try {
                return formatter
                        .convertNumberToPreviewString(code, value + shift, locale, false)
                        .strip();
            } catch (com.sun.star.util.MalformedNumberFormatException e) {
                return Format.GENERAL.shown().apply(value);
            }
        }
    }
}
