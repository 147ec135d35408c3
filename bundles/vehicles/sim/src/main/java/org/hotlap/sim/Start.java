package org.hotlap.sim;

/** How a race begins. In each case the cars are short of the line, and their first lap starts at it. */
public enum Start {
    /** At rest, in two staggered columns. */
    STANDING,
    /** The same at 100 km/h. */
    ROLLING,
    /** In one file on the race line, at racing speed. */
    FLYING
}
