package org.hotlap.safety;

import java.util.Objects;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.dynamics.EstimatedCar;
import org.jspecify.annotations.Nullable;

/** Plans and controls a stop without any strategy. The driver and the watchdog process both use it. */
public final class EmergencyStop {
    /** The part of the brakes' force for a car that does not know where it is. */
    private static final double UNLOCALIZED_BRAKE = 0.08;

    private final Setup setup;
    private final EstimatedCar estimated;
    private final BackupController controller;
    private @Nullable StopPlanner planner;

    public EmergencyStop(Setup setup) {
        this.setup = setup;
        estimated = new EstimatedCar(setup.car());
        controller = new BackupController(estimated);
    }

    /** Sets the car that is planned and controlled for. */
    public void follow(CarEstimate estimate) {
        estimated.follow(estimate);
    }

    /** Fixes the path of a stop: along what is left of a plan, or without one, where the car is heading. */
    public void begin(CarState car, RoadPoint place, double grip, @Nullable Plan along) {
        planner = new StopPlanner(estimated.envelope(), grip, new StoppingPath(setup).from(car, place, along));
    }

    /** The rest of the stop that has begun, from the car's present place and speed. */
    public Plan plan(CarState car) {
        return Objects.requireNonNull(planner, "no stop has begun").plan(car);
    }

    /** The command that follows a plan, this stop's or a planner's. */
    public Command control(Tick tick) {
        return controller.control(tick);
    }

    /** Brakes gently with the steering left alone, for a car that has no state or no plan yet. */
    public static Command withoutPlan(Command applied) {
        return new Command(applied.steer(), 0, UNLOCALIZED_BRAKE, applied.gear());
    }
}
