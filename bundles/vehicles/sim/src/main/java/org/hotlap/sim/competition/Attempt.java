package org.hotlap.sim.competition;

/**
 * One car's try at passing the other, as it was judged.
 *
 * @param time of the verdict
 * @param roundSpeed the defender's, in m/s
 * @param reason why it did or did not count
 */
public record Attempt(double time, double roundSpeed, String attacker, boolean passed, String reason) {}
