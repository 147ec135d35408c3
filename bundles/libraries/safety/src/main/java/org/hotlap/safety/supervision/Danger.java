package org.hotlap.safety.supervision;

import java.util.Locale;

/**
 * The worst thing that a way of driving leads to.
 *
 * @param severity zero for nothing; for a contact, about the speed of impact in m/s
 * @param car the id of the other car, where there is one
 */
record Danger(Kind kind, double severity, int car) {
    static final Danger NONE = new Danger(Kind.NONE, 0, 0);

    enum Kind {
        NONE(""),
        EDGE("leaves the track"),
        GRIP("takes more grip than there is"),
        OBSTACLE("leaves no way to stop short of car %d, which is at rest"),
        LEADER("leaves no way to stay behind car %d"),
        ALONGSIDE("closes in on car %d alongside"),
        CUT_IN("cuts in ahead of car %d"),
        START_OFFSET("starts too far from the car, with car %d alongside"),
        SUDDEN_BRAKING("brakes hard with car %d close behind");

        private final String text;

        Kind(String text) {
            this.text = text;
        }
    }

    boolean exists() {
        return severity > 0;
    }

    /** Whether it is a car ahead, which braking keeps off. */
    boolean isAhead() {
        return kind == Kind.OBSTACLE || kind == Kind.LEADER;
    }

    boolean isMovingCar() {
        return kind == Kind.LEADER || kind == Kind.ALONGSIDE || kind == Kind.CUT_IN;
    }

    Danger orWorse(Danger other) {
        return other.severity > severity ? other : this;
    }

    /** What the plan does, in words. */
    String text() {
        return String.format(Locale.ROOT, kind.text, car);
    }
}
