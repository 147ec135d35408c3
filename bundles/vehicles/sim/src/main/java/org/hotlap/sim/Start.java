package org.hotlap.sim;

/** How a race begins. The first lap starts when a car next crosses the line on the track. */
public enum Start {
    /** At rest, in two staggered columns. */
    STANDING,
    /** The same at 100 km/h. */
    ROLLING,
    /** In one file on the race line, at racing speed. */
    FLYING,
    /** Each in its pit box, to which it returns after the last lap. */
    PIT
}
