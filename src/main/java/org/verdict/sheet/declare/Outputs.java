package org.verdict.sheet.declare;

import org.verdict.table.Table;

/** Named outputs that are worked out when they are asked for, in place of a record that holds them. */
public interface Outputs {
    /** An output, as a record's component would hold it. For "all", null has it put together from the others. */
    Object output(String name);

    /** About the memory that it holds, apart from that of its {@link #table}. */
    long bytes();

    /** The table that it holds on to, which other results may share. */
    Table table();
}
