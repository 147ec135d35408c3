package org.hotlap.sim.stewards;

/** What has put a car out. Any contact does: at racing speed open wheels do not touch and go on. */
public enum Damage {
    NONE,
    CONTACT,
    BARRIER
}
