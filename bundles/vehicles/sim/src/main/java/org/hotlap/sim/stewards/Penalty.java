package org.hotlap.sim.stewards;

/**
 * An offence against the rules of racing.
 *
 * @param against the car that it hindered
 * @param lap the one that the offender was on, from 1
 * @param s where it was, in metres
 * @param seconds added to its race time; zero for a warning
 */
public record Penalty(double time, String car, String against, Offence offence, int lap, double s, double seconds) {
    /** What a car may not do. */
    public enum Offence {
        WEAVING("made more defensive moves on one straight than are allowed, in front of %s"),
        MOVING_UNDER_BRAKING("moved across under braking in front of %s"),
        NO_ROOM("left no room for %s"),
        OUTSIDE_PASSING_ZONE("began a pass on %s outside the passing zones");

        private final String pattern;

        Offence(String pattern) {
            this.pattern = pattern;
        }

        /** What the offender did to a car, for people. */
        public String against(String car) {
            return pattern.formatted(car);
        }
    }
}
