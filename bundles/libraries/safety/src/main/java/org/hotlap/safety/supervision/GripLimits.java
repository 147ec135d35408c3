package org.hotlap.safety.supervision;

import java.util.function.DoublePredicate;
import org.hotlap.api.car.Car;
import org.hotlap.car.Demand;
import org.hotlap.car.Envelope;
import org.hotlap.car.Maths;
import org.hotlap.car.Shared;

/** The car's envelope reduced to one friction ellipse for each speed, which is quick enough to check plans with. */
final class GripLimits {
    private static final int SPEEDS = 24;
    /** In a turn the inner wheels lock early, which costs up to this part of the braking. */
    private static final double INNER_WHEEL = 0.35;
    /** Friction falls with load: of the load that banking adds, this part becomes grip. */
    private static final double LOAD_GAIN = 0.85;
    /** In m/s². Even with no grip to spare, air and tyres slow the car. */
    private static final double LEAST_BRAKING = 2;

    private static final Shared<Car, GripLimits> ALL = new Shared<>(GripLimits::new);

    private final double topSpeed;
    private final double brakes;
    private final double downforce;
    // By speed, on a level road, in m/s².
    private final double[] lateral = new double[SPEEDS];
    private final double[] tyreBraking = new double[SPEEDS];
    private final double[] resistance = new double[SPEEDS];

    private GripLimits(Car car) {
        var envelope = Envelope.forDriving(car);
        double mass = envelope.model().drivenMass();
        var aero = car.aero();
        topSpeed = envelope.model().engine().redlineSpeed();
        brakes = car.brakes().maxForce() / mass;
        downforce = 0.5
                * aero.airDensity()
                * (aero.frontDownforceArea() + aero.rearDownforceArea())
                / car.body().mass();
        for (int i = 0; i < SPEEDS; i++) {
            double speed = Math.max(1, topSpeed * i / (SPEEDS - 1));
            lateral[i] = Maths.largest(0.1, 100, 0.01, a -> envelope.corners(Demand.of(speed, a, 0)));
            resistance[i] = envelope.resistance(speed, 0, 0, 0) / mass;
            tyreBraking[i] = envelope.braking(speed, 0, 0, 0) - resistance[i];
        }
    }

    static GripLimits of(Car car) {
        return ALL.of(car);
    }

    /** The part of the grip that a turn takes. */
    double use(double speed, double curvature, double banking, double grip) {
        var demand = Demand.turning(speed, curvature, banking);
        double load = 1 + LOAD_GAIN * (demand.normal() - Maths.GRAVITY) / (Maths.GRAVITY + downforce * speed * speed);
        return Math.abs(demand.lateral()) / (grip * read(lateral, speed) * Math.max(load, 0.1));
    }

    /**
     * The most deceleration in m/s², on a level road.
     *
     * @param use the part of the grip that cornering takes
     * @param brakeForce as a part of the car file's
     */
    double braking(double speed, double use, double grip, double brakeForce) {
        double spare = use < 1 ? Math.sqrt(1 - use * use) * (1 - INNER_WHEEL * use) : 0;
        double tyres = Math.min(grip * spare * read(tyreBraking, speed), brakeForce * brakes);
        return Math.max(LEAST_BRAKING, tyres + read(resistance, speed));
    }

    /** The most speed at which a turn holds, and from which the car can slow to {@code after} within a distance. */
    double speedBefore(
            double after, double distance, double curvature, double banking, double grip, double brakeForce) {
        double end = Math.min(after, topSpeed);
        double braking = braking(end, use(end, curvature, banking, grip), grip, brakeForce);
        double reachable = Math.sqrt(end * end + 2 * distance * braking);
        // A car that is slow for a steep banking uses grip too, but does not need less speed.
        DoublePredicate holds = speed -> use(speed, curvature, banking, grip) <= 1
                || use(speed, curvature, banking, grip) < use(speed - 1, curvature, banking, grip);
        return holds.test(reachable) ? reachable : Maths.largest(0, reachable, 0.05, holds);
    }

    private double read(double[] table, double speed) {
        double at = Math.min(speed / topSpeed, 1) * (SPEEDS - 1);
        int i = Math.min((int) at, SPEEDS - 2);
        return table[i] + (at - i) * (table[i + 1] - table[i]);
    }
}
