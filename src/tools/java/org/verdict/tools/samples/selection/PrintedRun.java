package org.verdict.tools.samples.selection;

import java.util.List;
import org.verdict.tools.data.Csv;

/** A simulation that the thesis prints, read as arguments of BERNOULLI_SIM. All are for a P* of 0.95. */
public record PrintedRun(Csv.Row row) {
    /** The number of replications behind a printed figure. */
    public static final int REPLICATIONS = 100_000;

    /** A computed figure may be this many standard errors from the printed one. */
    public static final double STANDARD_ERRORS = 3.5;

    /** The runs of Tables 5-7, 11 and 22-32. Tables 8-10 are extracts from these. */
    public static List<PrintedRun> all() {
        return Csv.table("bernoulli-sequential").rows().stream()
                .map(PrintedRun::new)
                .toList();
    }

    /** The number of the table. */
    public int table() {
        return row.whole("table");
    }

    /** The word for the procedure. */
    public String procedure() {
        return isPaulson() ? "PAULSON" : row.text("procedure").startsWith("KN++") ? "KNPP" : "KN";
    }

    /** Whether the procedure takes an odds ratio, and has no first stage. */
    public boolean isPaulson() {
        return row.text("procedure").equals("PAULSON");
    }

    /** The word for the sampling: only chapter 3 allows for common random numbers. */
    public String sampling() {
        return row.text("procedure").equals("KN++") ? "common" : "independent";
    }

    /** Whether the region is the combined one, and not the triangle with c = 1. */
    public boolean isCombined() {
        return row.text("procedure").endsWith("combined");
    }

    /** Whether this is in Paulson's column of Table 6, which contradicts the same runs in Tables 5 and 22. */
    public boolean isDisputed() {
        return table() == 6 && isPaulson();
    }

    /** Whether this is one of the rows that Table 23 labels EC, whose figures are those of the MFC. */
    public boolean isMislabelled() {
        return row.text("configuration").equals("EC");
    }

    /** The configuration that gives the printed figures. */
    public String configuration() {
        return isMislabelled() ? "MFC" : row.text("configuration");
    }

    /** The odds ratio to which the thesis rounded equation (8), or 0 where it did not. */
    public double roundedOddsRatio() {
        if (row.number("p_best") != 0.85) {
            return 0;
        }
        return row.number("delta") == 0.06 ? 1.5 : row.number("delta") == 0.11 ? 2 : 0;
    }

    /** A printed figure, or null where there is none. */
    public Double printed(String column) {
        return row.text(column).isEmpty() ? null : row.number(column);
    }

    /** What is allowed beyond sampling error in the chance of a correct selection, for details left unstated. */
    public double pcsAllowance() {
        return isCombined() ? 0.006 : 0.003;
    }

    /** The same for the expected number of observations, as a share of it. */
    public double totalAllowance() {
        return isCombined() ? 0.02 : 0.01;
    }
}
