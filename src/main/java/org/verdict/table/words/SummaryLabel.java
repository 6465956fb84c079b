package org.verdict.table.words;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.verdict.table.grid.Cell;

/** The labels of rows that sum up a table, in English and German. */
public enum SummaryLabel {
    /** A label that is hardly ever the name of anything else. */
    CERTAIN("total|totals|grand total|sub total|subtotal|sum|total result|overall total|summe|gesamt|gesamtsumme"
            + "|zwischensumme|insgesamt|gesamtergebnis|σ|∑|stdev|std dev|stddev|st dev|std deviation|standard deviation"
            + "|std error|standard error|standardabweichung|stabw|variance|varianz|mittelwert"),
    /** "All", or a longer label with a word for a total, which may also be a name such as "Total Care". */
    SUM("all|overall|alle|ytd"),
    MEAN("mean|means|average|averages|avg|durchschnitt|ø"),
    MEDIAN("median"),
    DEVIATION("sd|s d|std"),
    /** A figure that a row of data may equal by chance, so that arithmetic cannot confirm it. */
    OTHER("min|minimum|max|maximum|range|n|count|anzahl");

    private static final int LONGEST = 40;
    private static final double AGREEMENT = 0.01;
    private static final String PUNCTUATION = ".:=*()_-";
    private static final Map<String, SummaryLabel> LABELS = Arrays.stream(values())
            .flatMap(label -> Arrays.stream(label.words.split("\\|", -1)).map(word -> Map.entry(word, label)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String words;

    SummaryLabel(String words) {
        this.words = words;
    }

    /** The kind of summary that a cell's text names, if any. A longer label is judged by its first or last word. */
    public static Optional<SummaryLabel> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String plain = plain(text);
        SummaryLabel whole = LABELS.get(plain);
        int space = plain.indexOf(' ');
        if (whole != null || space < 0) {
            return Optional.ofNullable(whole);
        }
        return inLongerLabel(plain.substring(0, space))
                .or(() -> inLongerLabel(plain.substring(plain.lastIndexOf(' ') + 1)));
    }

    /** Whether it is the plain word for a total, which may also name a series or a brand, as "Subtotal" never does. */
    public static boolean mayBeName(String text) {
        return plain(text).matches("totals?|summe|sum|gesamt|insgesamt");
    }

    /** What a longer label sums up: "south" for "South Total". */
    public static String subject(String text) {
        return Arrays.stream(plain(text).split(" ", -1))
                .filter(word -> inLongerLabel(word).isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Whether a figure is this summary of the values, allowing for rounding by hand. */
    public boolean agrees(double figure, double[] values) {
        if (values.length < 2) {
            return false;
        }
        return switch (this) {
            case CERTAIN, SUM -> near(figure, StatUtils.sum(values)) || MEAN.agrees(figure, values);
            case MEAN -> near(figure, StatUtils.mean(values));
            case MEDIAN -> near(figure, StatUtils.percentile(values, 50));
            case DEVIATION -> near(figure, Math.sqrt(StatUtils.variance(values)));
            case OTHER -> false;
        };
    }

    private static boolean near(double figure, double exact) {
        return Math.abs(figure - exact) <= AGREEMENT * Math.abs(exact);
    }

    private static Optional<SummaryLabel> inLongerLabel(String word) {
        return switch (word) {
            case "total", "totals", "subtotal", "sum", "summe", "gesamt", "result", "ergebnis" -> Optional.of(SUM);
            case "mean", "average", "avg", "mittelwert" -> Optional.of(MEAN);
            default -> Optional.empty();
        };
    }

    /** Every text of a table comes this way, so there is no regular expression. */
    private static String plain(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = PUNCTUATION.indexOf(letters[i]) < 0 ? letters[i] : ' ';
        }
        return Cell.singleSpaced(new String(letters)).toLowerCase(Locale.ROOT);
    }
}
