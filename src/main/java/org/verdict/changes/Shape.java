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

    /** The fewest observations in a segment. */
    int shortest() {
        return shortest;
    }
}
