package org.hotlap.driver.internal.rules;

import org.hotlap.api.Setup;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;
import org.jspecify.annotations.Nullable;

/** Notices that the car has slid or left the track. From then on it is astray, until the operator lets it go. */
final class SlideWatch {
    /** A rear slip angle far past the tyres' peak, and the speed in m/s from which one means something. */
    private static final double SLIDING = 0.25;

    private static final double WALKING = 5;

    /** How far the car's centre may be past the edge, or past a race line that uses the kerb, in metres. */
    private static final double KERB = 0.3;

    private static final Concern SLID = Concern.stop("the car has slid: stopping where it is heading");
    private static final Concern LEFT = Concern.stop("the car has left the track: stopping without steering back");

    private final Setup setup;
    private final Concerns concerns;
    private @Nullable Concern astray;
    private boolean wasOutside;

    SlideWatch(Setup setup, Concerns concerns) {
        this.setup = setup;
        this.concerns = concerns;
    }

    void review(CarState car, RoadPoint place, boolean inPitLane) {
        double rearSideways = setup.car().body().toRearAxle() * car.yawRate() - car.vy();
        boolean outside = inPitLane ? setup.track().pastPaving(place) > KERB : isOutside(place);
        if (astray == null && car.speed() > WALKING && Math.abs(rearSideways) > SLIDING * car.vx()) {
            astray = SLID;
        } else if (astray == null && outside && !wasOutside) {
            astray = LEFT;
        }
        wasOutside = outside;
        if (astray != null) {
            concerns.raise(astray, 0);
        }
    }

    boolean astray() {
        return astray != null;
    }

    void release() {
        astray = null;
    }

    private boolean isOutside(RoadPoint place) {
        double s = place.s();
        double side = place.d() > 0 ? 1 : -1;
        double edge = side > 0 ? setup.track().leftWidth(s) : setup.track().rightWidth(s);
        double out = side * place.d() - KERB;
        return out > edge && out > side * setup.line().offset(s);
    }
}
