package org.verdict.question;

import static org.verdict.question.Tables.START;
import static org.verdict.question.Tables.poisson;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A kind of table for the study of unused columns: some columns that a question needs, and one more that tells. */
enum Case {
    BATCHES_OF_LIVES("VERDICT_LIFE", "times=$0") {
        @Override
        Object[] row(Random random, int row, boolean tells) {
            int batch = random.nextInt(3);
            return new Object[] {life(random) * (tells && batch == 0 ? 0.3 : 1), "k" + batch};
        }
    },
    MARKS_BESIDE_LIVES("VERDICT_LIFE", "times=$0") {
        @Override
        Object[] row(Random random, int row, boolean tells) {
            double life = life(random);
            return new Object[] {tells ? Math.min(life, 900) : life, life > 900 ? "zun" : "orp"};
        }
    },
    QUANTITY_BESIDE_LIVES("VERDICT_LIFE", "times=$0", "failed=$1") {
        @Override
        Object[] row(Random random, int row, boolean tells) {
            boolean failed = random.nextInt(3) > 0;
            return new Object[] {life(random), failed ? 1 : 0, failed ? 1 + random.nextInt(2) : 5 + random.nextInt(60)};
        }
    },
    SHIFTS_IN_RESULTS("VERDICT_BEST", "values=$0", "groups=$1") {
        @Override
        Object[] row(Random random, int row, boolean tells) {
            int shift = random.nextInt(2);
            return new Object[] {
                50 + row % 3 + random.nextGaussian() + (tells ? 2 * shift : 0), "g" + row % 3, "s" + shift
            };
        }
    },
    EXPOSURE_IN_RESULTS("VERDICT_BEST", "values=$0", "groups=$1") {
        @Override
        Object[] row(Random random, int row, boolean tells) {
            int exposure = (row % 2 == 0 ? 300 : 2000) + random.nextInt(200);
            return new Object[] {
                poisson(random, tells ? exposure * (row % 2 == 0 ? 0.009 : 0.004) : 6), "g" + row % 2, exposure
            };
        }
    },
    QUANTITY_IN_A_POLL("VERDICT_POLL", "answers=$0") {
        @Override
        Object[] row(Random random, int row, boolean tells) {
            boolean common = random.nextInt(4) > 0;
            return new Object[] {common ? "oma" : "ulu", common ? 1 + random.nextInt(2) : 10 + random.nextInt(30)};
        }
    },
    REGIONS_IN_A_POLL("VERDICT_POLL", "answers=$0") {
        @Override
        Object[] row(Random random, int row, boolean tells) {
            boolean north = random.nextBoolean();
            return new Object[] {
                random.nextDouble() < (tells && north ? 0.15 : 0.85) ? "oma" : "ulu", north ? "n" : "sd"
            };
        }
    },
    EXPOSURE_IN_A_MONITOR("VERDICT_MONITOR", "counts=$1") {
        @Override
        Object[] row(Random random, int row, boolean tells) {
            double exposure = (row < 45 ? 1 : 3) * (1 + random.nextDouble() / 2);
            return new Object[] {START.plusWeeks(row), poisson(random, tells ? 20 * exposure : 20), exposure};
        }
    },
    EXPOSURE_IN_CHANGES("VERDICT_CHANGES", "values=$1") {
        @Override
        Object[] row(Random random, int row, boolean tells) {
            return EXPOSURE_IN_A_MONITOR.row(random, row, tells);
        }
    },
    OPERATORS_IN_CHANGES("VERDICT_CHANGES", "values=$1") {
        @Override
        Object[] row(Random random, int row, boolean tells) {
            int operator = random.nextInt(3);
            return new Object[] {
                START.plusDays(row), 10 + random.nextGaussian() + (tells && operator == 0 ? 2.5 : 0), "o" + operator
            };
        }
    },
    UNREAD_DATES("VERDICT_CHANGES", "values=$0") {
        @Override
        Object[] row(Random random, int row, boolean tells) {
            LocalDate day = START.minusDays(row);
            return new Object[] {
                10 + random.nextGaussian(),
                "ogo " + day.getYear() + "年" + day.getMonthValue() + "月" + day.getDayOfMonth() + "日 kli"
            };
        }
    };

    static final int ROWS = 60;

    final String function;
    private final String[] options;

    Case(String function, String... options) {
        this.function = function;
        this.options = options;
    }

    /** The cells of a row, the telling one last. Unless it tells, the others do not depend on it. */
    abstract Object[] row(Random random, int row, boolean tells);

    /** The arguments that name the columns needed. */
    Stream<String> options(List<String> headings) {
        return Arrays.stream(options)
                .map(option -> option.replace("$0", headings.get(0)).replace("$1", headings.get(1)));
    }

    private static double life(Random random) {
        return 1000 * Math.sqrt(-Math.log(random.nextDouble()));
    }
}
