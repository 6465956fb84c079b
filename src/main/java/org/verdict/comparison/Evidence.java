package org.verdict.comparison;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What a {@link Comparison} needs of the data, in units where larger is better. */
interface Evidence {
    Method method();

    List<Summary> groups();

    double confidence();

    /** The margins that fail, for any one group, with this chance. */
    Margins margins(double alpha);

    /** See {@link Comparison#pcsBound}. The margins are those at the confidence. */
    double pcsBound(Margins margins, int leader);

    /** The further size of each contender at which all their margins are at most delta, if it can be told. */
    OptionalInt more(int[] contenders, double delta);

    default double alpha() {
        return 1 - confidence();
    }

    default IntStream rivalsOf(int group) {
        return IntStream.range(0, groups().size()).filter(rival -> rival != group);
    }

    /** The observed lead of a group over a rival. */
    default double gap(int group, int rival) {
        return groups().get(group).mean() - groups().get(rival).mean();
    }
}
