package org.hotlap.planner.nmpc.internal;

import java.util.List;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Envelope;
import org.hotlap.car.Maths;

/**
 * Finds the braking that the car really gives where that is less than planned, as when one wheel locks early. A plan
 * that went on counting on the rest would put off its turn, cycle after cycle, until the road ran out.
 */
final class BrakingObserver {
    /** Braking is hard from this retardation for each unit of load, and falls short below this part of the plan's. */
    private static final double HARD = 0.6;

    private static final double SHORT = 0.95;

    /** The time constant of the smoothing, in seconds. */
    private static final double SMOOTHING = 0.25;

    /** The limit rises again by this much each second. */
    private static final double RECOVERY = 0.02;

    /** Within this many seconds a plan may still ask for all, so that the limit is found again. */
    private static final double PROBING = 0.25;

    private double lastTime = Double.NEGATIVE_INFINITY;
    private double planned;
    private double given;
    private double limit = Double.POSITIVE_INFINITY;

    void update(Situation now, Envelope envelope) {
        var car = now.car();
        double dt = Maths.clamp(car.time() - lastTime, 0, SMOOTHING);
        lastTime = car.time();
        var inputs = now.current().map(Plan::inputs).orElse(List.of());
        var model = envelope.model();
        var demand = Demand.of(car.speed(), car.ay(), -car.pose().roll());
        double load = load(model, demand);
        double wanted =
                inputs.isEmpty() ? 0 : -PlannedInputs.at(inputs, car.time()).force() / load;
        double measured = -(model.drivenMass() * (car.ax() + car.ay() * car.vy() / Math.max(car.vx(), 1))
                        + envelope.resistance(demand, -car.pose().pitch()))
                / load;
        planned += (wanted - planned) * dt / SMOOTHING;
        given += (measured - given) * dt / SMOOTHING;
        boolean steady = wanted > HARD && planned > SHORT * wanted;
        limit = steady && given < SHORT * planned ? Math.max(HARD, given) : limit + RECOVERY * dt;
    }

    /** The most force of engine and brakes to count on, in newtons, at a speed and so many seconds ahead. */
    double mostForce(CarModel model, double speed, double ahead) {
        return ahead < PROBING ? Double.POSITIVE_INFINITY : limit * load(model, Demand.of(speed, 0, 0));
    }

    private static double load(CarModel model, Demand demand) {
        return model.front(demand, 0).load() + model.rear(demand, 0).load();
    }
}
