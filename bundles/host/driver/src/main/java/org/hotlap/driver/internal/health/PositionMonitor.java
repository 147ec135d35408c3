package org.hotlap.driver.internal.health;

import java.util.EnumSet;
import java.util.Set;
import org.hotlap.api.Setup;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.LocalizerStatus;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.Maths;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.slots.SlotSet;

/** Slows the car down as the uncertainty of its position grows, and stops it when that is too large for the road. */
final class PositionMonitor {
    /** A car that keeps to the middle of the road still comes this close to an edge in tight turns, as a part of the width. */
    private static final double NEAREST_TO_EDGE = 0.3;

    /** The largest deviation across the road that the race line's distance from the edges allows for, in metres. */
    private static final double RACING_ERROR = 0.2;

    /** Leaving the race line can take this long, so it begins that much before the deviation is too large for it; in seconds. */
    private static final double LINE_CHANGE = 3;

    /** The time over which its growth is measured, in seconds. */
    private static final double GROWTH_TIME = 0.25;

    /** An error along the road counts this much: it moves braking points, and takes no room until the road turns. */
    private static final double ALONG_WEIGHT = 0.25;

    /** So many deviations must fit between the car and the edge. */
    private static final double DEVIATIONS = 3;

    /** However narrow the road, a smaller deviation in metres does not stop the car. */
    private static final double LEAST_TO_STOP = 0.25;

    /** The speed limit in m/s falls from the first to the second, as the deviation grows from racing to stopping. */
    private static final double FASTEST = 35;

    private static final double SLOWEST = 10;

    /** The mean braking of a stop, in m/s². */
    private static final double BRAKING = 7;

    /** The road's width is taken over this distance ahead and in such steps, in metres. */
    private static final double AHEAD = 300;

    private static final double STEP = 10;

    /** No dead reckoning is believed to drift by less than this part of the distance. */
    private static final double LEAST_DRIFT = 0.001;

    /** How long the position must be better again before a diagnostic is dropped, in seconds. */
    private static final double HOLD_TIME = 1;

    /** With one of these a localizer can find its position without GNSS. */
    private static final Set<Sensor.Kind> OTHER_SOURCES =
            EnumSet.of(Sensor.Kind.LIDAR, Sensor.Kind.CAMERA, Sensor.Kind.RADAR);

    private static final Diagnostic OFF_THE_LINE =
            Diagnostic.warning("keeping to the middle of the road until the position is better known");
    private static final Diagnostic UNCERTAIN = Diagnostic.slowDown("the position is uncertain");
    private static final Diagnostic TOO_UNCERTAIN =
            Diagnostic.stop("the position is too uncertain for the width of the road");

    private final Track track;
    private final double halfWidth;
    private final SlotSet slots;
    private final Diagnostics diagnostics;

    /** What the fixes and the distance since allow for, whatever a localizer that depends on them claims. */
    private double leastError;

    /** It starts high, so that a filter which is still settling does not count as getting worse. */
    private double recentError = RACING_ERROR;

    private double reviewedAt;

    PositionMonitor(Setup setup, SlotSet slots, Diagnostics diagnostics) {
        track = setup.track();
        halfWidth = setup.car().body().width() / 2;
        this.slots = slots;
        this.diagnostics = diagnostics;
    }

    void accept(Reading reading) {
        if (reading instanceof Gnss fix && fix.solution() != Gnss.Solution.NONE && fix.positionError() < leastError) {
            leastError = fix.positionError();
        }
    }

    void review(TickData tick) {
        double elapsed = tick.time() - reviewedAt;
        leastError = dependsOnGnss() ? leastError + LEAST_DRIFT * tick.speed() * elapsed : 0;
        reviewedAt = tick.time();
        var car = tick.car;
        if (car == null) {
            return;
        }
        tick.localizerStatus.warnings().forEach(reason -> diagnostics.raise(Diagnostic.warning(reason), HOLD_TIME));

        double reported = Math.max(lateralError(car, tick.localizerStatus), ALONG_WEIGHT * car.positionError());
        recentError += (reported - recentError) * Maths.lagStep(elapsed, GROWTH_TIME);
        double growth = Math.max(0, reported - recentError) / GROWTH_TIME;
        double error = Math.max(reported, leastError);
        tick.positionSpeedLimit = Double.POSITIVE_INFINITY;
        if (Math.max(error, reported + growth * LINE_CHANGE) > RACING_ERROR) {
            diagnostics.raise(OFF_THE_LINE, HOLD_TIME);
            limitSpeed(tick, error, growth);
        }
        tick.positionUncertain = diagnostics.holds(OFF_THE_LINE);
    }

    /** The deviation is in metres, and its growth in m/s. */
    private void limitSpeed(TickData tick, double error, double growth) {
        double largest = Math.max(LEAST_TO_STOP, room(tick.place.s()) / DEVIATIONS);
        // The speed from which the car can stop before the deviation is too large.
        double stoppable = growth > 0 ? BRAKING * (largest - error) / growth : Double.POSITIVE_INFINITY;
        if (error > RACING_ERROR || tick.speed() > stoppable) {
            diagnostics.raise(UNCERTAIN, HOLD_TIME);
            double part = Maths.clamp((error - RACING_ERROR) / (largest - RACING_ERROR), 0, 1);
            tick.positionSpeedLimit = Maths.clamp(stoppable, SLOWEST, FASTEST + (SLOWEST - FASTEST) * part);
        }
        if (error >= largest) {
            diagnostics.raise(TOO_UNCERTAIN, HOLD_TIME);
        }
    }

    /** A localizer that says no more is taken to be as uncertain in one direction as in the other. */
    private static double lateralError(CarState car, LocalizerStatus status) {
        double stated = status.lateralError().orElse(Double.NaN);
        return stated >= 0 ? stated : car.positionError() / Math.sqrt(2);
    }

    private boolean dependsOnGnss() {
        boolean gnss = false;
        for (var sensor : slots.runner(Slot.LOCALIZER).sensors()) {
            if (OTHER_SOURCES.contains(sensor.kind())) {
                return false;
            }
            gnss |= sensor.kind() == Sensor.Kind.GNSS;
        }
        return gnss;
    }

    /** The least distance ahead from the side of a car in the middle of the road to the edge. */
    private double room(double s) {
        double width = Double.POSITIVE_INFINITY;
        for (double ahead = 0; ahead <= AHEAD; ahead += STEP) {
            width = Math.min(width, track.leftWidth(s + ahead) + track.rightWidth(s + ahead));
        }
        return NEAREST_TO_EDGE * width - halfWidth;
    }
}
