package org.hotlap.car.dynamics;

import org.hotlap.api.car.Car;
import org.hotlap.api.road.Track;
import org.hotlap.car.Envelope;
import org.hotlap.car.Maths;

/** The load that a crest takes off the tyres. */
public final class CrestLoad {
    private static final double LEAST = 0.3;

    private CrestLoad() {}

    /** The part of their load on a level road that is left at a place and speed. A dip is not counted on. */
    public static double left(Car car, Track track, double s, double speed) {
        double curvature = verticalCurvature(car, track, s);
        var aero = car.aero();
        double downforce =
                aero.airDensity() / 2 * speed * speed * (aero.frontDownforceArea() + aero.rearDownforceArea());
        return Maths.clamp(
                1
                        + speed
                                * speed
                                * curvature
                                / (Maths.GRAVITY + downforce / car.body().mass()),
                LEAST,
                1);
    }

    /** The change of slope per metre; zero if the car file has crests off. */
    static double verticalCurvature(Car car, Track track, double s) {
        return car.effects().crests()
                ? (track.slope(s + Envelope.CREST_REACH) - track.slope(s - Envelope.CREST_REACH))
                        / (2 * Envelope.CREST_REACH)
                : 0;
    }
}
