package org.verdict.sheet.lifetest;

import org.verdict.sheet.declare.Arg;
import org.verdict.sheet.ranges.Cells;

/** The two ranges that describe a test. */
record Inspections(
        @Arg("The k inspection times, counted from the start of the test. The cell beside the survivors may be"
                + " blank, text or the last time again.")
        Cells times,

        @Arg("The k numbers of units newly found failed, then the number of survivors.")
        Cells counts) {}
