package org.verdict.simulation;

import org.verdict.internal.Internal;

/** Turns uniform random numbers into a result for each alternative. */
@Internal
public interface Model {
    /** What a sentence calls the result, such as "The result B9". */
    String subject();

    /** The number of alternatives. It is 1 where only the spread of one result is wanted. */
    int alternatives();

    /** The number of uniform random numbers that one run takes. */
    int draws();

    /** Whether the results depend on no other random numbers. */
    boolean isControlled();

    /** Sets the numbers, each above 0 and below 1, for the results that follow. */
    void draw(double[] uniforms);

    /**
     * One alternative's result.
     *
     * @throws InputException with the reason, if it is no number
     */
    double result(int alternative);
}
