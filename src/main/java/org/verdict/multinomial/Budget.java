package org.verdict.multinomial;

/** What an exact recursion may spend before it gives way to simulation. It counts operations, never time. */
final class Budget {
    private static final double MOST_BYTES = 120e6;

    private final double mostMoves;
    private double moves;
    private double bytes;

    /** The recursion is too large. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Budget(double mostMoves) {
        this.mostMoves = mostMoves;
    }

    /** Pays for one stage, and gives up at once if so many more stages of that size could not be paid for. */
    void spend(double stageMoves, double stagesAhead) {
        moves += stageMoves;
        if (moves + stageMoves * Math.max(0, stagesAhead) > mostMoves) {
            throw new Exceeded();
        }
    }

    /** Pays for memory that is kept. */
    void keep(double moreBytes) {
        bytes += moreBytes;
        require(0);
    }

    /** Makes sure of memory that is needed for a moment. */
    void require(double moreBytes) {
        if (bytes + moreBytes > MOST_BYTES) {
            throw new Exceeded();
        }
    }
}
