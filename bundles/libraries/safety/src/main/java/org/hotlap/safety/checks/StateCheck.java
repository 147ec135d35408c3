package org.hotlap.safety.checks;

import java.util.Optional;
import java.util.function.Supplier;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Readings;
import org.jspecify.annotations.Nullable;

/** A state has to be finite and current, and follow from the one in use. */
public final class StateCheck {
    /** How far, in metres, a position may jump beyond what the two states' own errors explain. */
    private static final double JUMP = 2;

    private static final double DEVIATIONS = 4;

    /** In m/s and rad, for each metre that the position may jump. */
    private static final double SPEED_JUMP = 5;

    private static final double YAW_JUMP = 0.15;

    /** In seconds. */
    private static final double OLDEST = 0.25;

    private final Supplier<@Nullable CarState> inUse;

    public StateCheck(Supplier<@Nullable CarState> inUse) {
        this.inUse = inUse;
    }

    public @Nullable Rejection check(Readings readings, Optional<CarState> output) {
        if (output.isEmpty()) {
            return Rejection.implausible("has no position");
        }
        var car = output.get();
        var pose = car.pose();
        if (pose == null
                || !Double.isFinite(
                        car.time() + pose.x() + pose.y() + pose.z() + pose.roll() + pose.pitch() + pose.yaw())
                || !Double.isFinite(
                        car.speed() + car.yawRate() + car.ax() + car.ay() + car.positionError() + car.yawError())) {
            return Rejection.invalid("returned a state that is not finite");
        }
        if (Math.abs(readings.time() - car.time()) > OLDEST) {
            return Rejection.implausible("returned a state %.2f s from the present", readings.time() - car.time());
        }
        var before = inUse.get();
        return before == null ? null : checkJump(before, car);
    }

    private static @Nullable Rejection checkJump(CarState before, CarState car) {
        double allowed = JUMP + DEVIATIONS * (before.positionError() + car.positionError());
        double travelled = before.speed() * Math.abs(car.time() - before.time());
        double jump = distance(before, car) - travelled;
        double turn = Angles.between(before.pose().yaw(), car.pose().yaw());
        if (jump > allowed) {
            return Rejection.implausible("moved the car by %.1f m at once", jump);
        } else if (Math.abs(turn) > YAW_JUMP * allowed) {
            return Rejection.implausible("turned the car by %.2f rad at once", turn);
        } else if (Math.abs(car.speed() - before.speed()) > SPEED_JUMP * allowed) {
            return Rejection.implausible("changed the speed by %.0f m/s at once", car.speed() - before.speed());
        }
        return null;
    }

    private static double distance(CarState one, CarState other) {
        double dx = one.pose().x() - other.pose().x();
        double dy = one.pose().y() - other.pose().y();
        return Math.sqrt(dx * dx + dy * dy);
    }
}
