package org.hotlap.car.dynamics;

import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Axle;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/** How near a car is to its limit. */
public final class GripUse {
    private GripUse() {}

    /**
     * The part of its friction ellipse that the busier axle uses, in a steady state: 1 is the limit of the car file.
     *
     * @param acceleration along the path, in m/s²
     */
    public static double of(CarModel model, Demand demand, double acceleration, double slope) {
        var car = model.car();
        double force = force(model, demand, acceleration, slope);
        double engineDrag = -model.engine().force(demand.speed(), model.engine().coastingGear(demand.speed()), 0);
        double frontBrakes = Math.max(0, -force - engineDrag) * car.brakes().frontShare();
        // Part of what acts on a wheel only changes that wheel's own speed.
        double front = -frontBrakes - CarModel.wheelMass(car.frontTyre()) * acceleration;
        double rear = force + frontBrakes - CarModel.wheelMass(car.rearTyre()) * acceleration;
        return Math.max(
                used(model.front(demand, front + rear), front, model.frontForce(demand)),
                used(model.rear(demand, front + rear), rear, model.rearForce(demand)));
    }

    /** What engine and brakes must give for an acceleration, in newtons. */
    public static double force(CarModel model, Demand demand, double acceleration, double slope) {
        return model.drivenMass() * acceleration
                + model.resistance(demand)
                + model.car().body().mass() * Maths.GRAVITY * slope;
    }

    /** The same for a car's state at an s. */
    public static double of(CarModel model, CarState state, Track track, double s) {
        return of(model, demand(model, track, s, state.speed(), state.ay()), state.ax(), track.slope(s));
    }

    /** What a speed and a horizontal acceleration to the left ask of a car at an s, with the banking and any crest or dip. */
    public static Demand demand(CarModel model, Track track, double s, double speed, double acceleration) {
        double curvature = CrestLoad.verticalCurvature(model.car(), track, s);
        return Demand.of(speed, acceleration, track.banking(s), Maths.GRAVITY + speed * speed * curvature);
    }

    private static double used(Axle axle, double along, double across) {
        return Math.hypot(along / Math.max(1, axle.longitudinalPeak()), across / Math.max(1, axle.lateralPeak()));
    }
}
