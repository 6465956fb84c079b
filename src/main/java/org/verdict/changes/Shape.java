package org.verdict.changes;

/** What the level does between changes. */
enum Shape {
    /** It is constant. */
    STEPS(1, 3),
    /** It follows a straight line. */
    LINES(2, 5);

    private final int parameters;
    private final int shortest;

    Shape(int parameters, int shortest) {
        this.parameters = parameters;
        this.shortest = shortest;
    }

    /** The coefficients of one segment. */
    int parameters() {
        return parameters;
    }

    /** Schwarz's penalty for one change among n values: its place, and the coefficients of one more segment. */
    double penalty(int n) {
        return (parameters + 1) * Math.log(n);
    }

    /** The fewest observations in a segment. */
    int shortest() {
        return shortest;
    }
}
