package org.verdict.sheet;

/** Named outputs whose headline depends on the arguments. A record component without {@link Output} may hold it. */
interface Headlined {
    /** The name of the output to return when none is asked for. */
    String headline();
}
