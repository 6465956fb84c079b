package org.verdict.monitoring;

/** The way in which counts have moved. */
public enum Direction {
    UP,
    DOWN;

    /** 1 or -1. */
    public int sign() {
        return this == UP ? 1 : -1;
    }
}
