package org.verdict.sheet.declare;

/** Named outputs whose headline depends on the arguments. A record component without {@link Output} may hold it. */
public interface Headlined {
    /** The name of the output to return when none is asked for. */
    String headline();
}
