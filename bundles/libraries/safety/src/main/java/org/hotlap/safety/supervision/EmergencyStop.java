package org.hotlap.safety.supervision;

import java.util.Objects;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.dynamics.EstimatedCar;
import org.jspecify.annotations.Nullable;

/** Plans and controls a stop without any strategy or sight of other cars: after a slide, and in the watchdog process. */
public final class EmergencyStop {
    /** The part of the brakes' force for a car that does not know where it is. */
    private static final double UNLOCALIZED_BRAKE = 0.08;

    /** The turns ahead are aimed at with this part of the grip. */
    private static final double AIMED_GRIP = 0.7;
    /** In m/s². More would surprise the cars behind, and is used only where the path demands it. */
    static final double USUAL_BRAKING = 9;
    /** The path is long enough for this gentle a stop, in m/s², and has this much to spare, in metres. */
    private static final double LEAST_BRAKING = 3;

    private static final double SPARE = 60;

    private final StoppingPaths paths;
    private final GripLimits limits;
    private final EstimatedCar estimated;
    private final BackupController controller;
    private @Nullable StopPlanner planner;

    public EmergencyStop(Setup setup) {
        paths = new StoppingPaths(setup);
        limits = GripLimits.of(setup.car());
        estimated = new EstimatedCar(setup.car());
        controller = new BackupController(estimated);
    }

    /** Sets the car that is planned and controlled for. */
    public void follow(CarEstimate estimate) {
        estimated.follow(estimate);
    }

    /** Fixes the path of a stop: along what is left of a plan, or without one, where the car is heading. */
    public void begin(CarState car, RoadPoint place, double grip, @Nullable Plan along) {
        double reach = car.speed() * car.speed() / (2 * LEAST_BRAKING) + SPARE;
        var path = along == null
                ? paths.from(car, place, reach, StoppingPaths.Move.ALONG_ROAD)
                : paths.along(along, car, place, reach, StoppingPaths.Move.ALONG_ROAD);
        planner = new StopPlanner(
                limits, GripMap.uniform(grip), estimated.estimate().brakeForce().value(), path, AIMED_GRIP, 0, true);
    }

    /** The rest of the stop that has begun, from the car's present place and speed. */
    public Plan plan(CarState car) {
        return Objects.requireNonNull(planner, "no stop has begun").plan(car, USUAL_BRAKING);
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
