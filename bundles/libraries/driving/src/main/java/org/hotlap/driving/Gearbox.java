package org.hotlap.driving;

import org.hotlap.car.Engine;

/** Picks the highest gear that gives the force wanted, one step at a time. */
public final class Gearbox {
    /** The least time between shifts, in seconds. */
    private static final double REST = 0.25;

    /** To save shifting back, a higher gear has to have this much force, or this much speed, in hand. */
    private static final double FORCE_IN_HAND = 1.5;

    private static final double SPEED_IN_HAND = 1.1;

    /** A lower gear has to pull this much harder to be worth the interruption. */
    private static final double GAIN = 1.03;

    private final Engine engine;
    private double lastShift = Double.NEGATIVE_INFINITY;
    private int lastGear;
    private int asked;
    private double askedAt = Double.NEGATIVE_INFINITY;

    public Gearbox(Engine engine) {
        this.engine = engine;
    }

    /**
     * The gear to ask for.
     *
     * @param engaged the gear that the car is in
     * @param force that the engine will have to give, in newtons
     */
    public int select(double time, double speed, int engaged, double force) {
        int gear = engine.nearestGear(engaged);
        if (gear != lastGear) {
            lastShift = lastGear == 0 ? lastShift : time;
            lastGear = gear;
            askedAt = Double.NEGATIVE_INFINITY;
        }
        // Over a link the answer takes some ticks. A wish withdrawn meanwhile would echo between two gears for ever.
        if (time - askedAt < REST) {
            return asked;
        }
        if (time - lastShift < REST) {
            return gear;
        }
        asked = best(speed, gear, force);
        askedAt = asked == gear ? askedAt : time;
        return asked;
    }

    private int best(double speed, int gear, double force) {
        double available = engine.force(speed, gear, 1);
        if (gear < engine.topGear()) {
            double above = engine.force(speed, gear + 1, 1);
            if (above > available
                    || (above > FORCE_IN_HAND * force && engine.coastingGear(speed / SPEED_IN_HAND) > gear)) {
                return gear + 1;
            }
        }
        boolean weak = gear > 1 && force > available && engine.force(speed, gear - 1, 1) > GAIN * available;
        return weak || engine.coastingGear(speed) < gear ? gear - 1 : gear;
    }
}
