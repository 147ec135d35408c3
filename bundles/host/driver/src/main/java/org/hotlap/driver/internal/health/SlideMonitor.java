package org.hotlap.driver.internal.health;

import org.hotlap.api.Setup;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;
import org.jspecify.annotations.Nullable;

/** Detects that the car has slid or left the track. That holds until the operator resumes. */
final class SlideMonitor {
    /** A rear slip angle far past the tyres' peak, and the speed in m/s from which one means something. */
    private static final double SLIDING = 0.25;

    private static final double WALKING = 5;

    /** How far the car's centre may be past the edge, or past a race line that uses the kerb, in metres. */
    private static final double KERB = 0.3;

    private static final Diagnostic SLID = Diagnostic.stop("the car has slid: stopping where it is heading");
    private static final Diagnostic LEFT =
            Diagnostic.stop("the car has left the track: stopping without steering back");

    private final Setup setup;
    private final Diagnostics diagnostics;
    private @Nullable Diagnostic offCourse;
    private boolean wasOutside;

    SlideMonitor(Setup setup, Diagnostics diagnostics) {
        this.setup = setup;
        this.diagnostics = diagnostics;
    }

    void review(CarState car, RoadPoint place, boolean inPitLane) {
        double rearSideways = setup.car().body().toRearAxle() * car.yawRate() - car.vy();
        boolean outside = inPitLane ? setup.track().pastPaving(place) > KERB : isOutside(place);
        if (offCourse == null && car.speed() > WALKING && Math.abs(rearSideways) > SLIDING * car.vx()) {
            offCourse = SLID;
        } else if (offCourse == null && outside && !wasOutside) {
            offCourse = LEFT;
        }
        wasOutside = outside;
        if (offCourse != null) {
            diagnostics.raise(offCourse, 0);
        }
    }

    boolean offCourse() {
        return offCourse != null;
    }

    void release() {
        offCourse = null;
    }

    private boolean isOutside(RoadPoint place) {
        double s = place.s();
        double side = place.d() > 0 ? 1 : -1;
        double edge = side > 0 ? setup.track().leftWidth(s) : setup.track().rightWidth(s);
        double out = side * place.d() - KERB;
        return out > edge && out > side * setup.line().offset(s);
    }
}
