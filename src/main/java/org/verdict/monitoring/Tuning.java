package org.verdict.monitoring;

/**
 * The shifts that matter to a monitor, as shares of the mean.
 *
 * @param rise the one that the upper sum is tuned to
 * @param fall the one that the lower sum is tuned to
 * @param noticed the rise whose delay is given
 */
record Tuning(double rise, double fall, double noticed) {
    /** This rise and this fall are equally easy to see in Poisson counts. */
    static final Tuning COUNTS = new Tuning(0.5, 0.4, 0.5);

    /** The size of the shift that a direction is tuned to. */
    double share(Direction direction) {
        return direction == Direction.UP ? rise : fall;
    }
}
