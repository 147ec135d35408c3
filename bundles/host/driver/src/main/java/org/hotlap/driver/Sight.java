package org.hotlap.driver;

/** What the car must be able to do about an obstacle at the edge of its sight. */
public enum Sight {
    /** Stop short of it, or steer clear of it. */
    STEER,
    /** Stop short of it. */
    STOP
}
