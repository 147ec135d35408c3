package org.hotlap.localization.filter;

import java.util.Optional;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Wheels;

/** What each kind of reading does to the estimate. */
final class SensorFusion {
    /** The square of the Mahalanobis distance past which one number is refused. */
    private static final double GATE = 20;
    /** After this long without an inertial reading the single-track model stands in, in seconds. */
    private static final double IMU_SILENCE = 0.035;
    /** After so many of the first inertial unit's periods without it, another unit's reading is taken. */
    private static final double LATE_PERIODS = 1.9;

    /** One step cannot bridge a longer time without any reading, in seconds, so the filter starts again. */
    private static final double LONGEST_GAP = 0.5;
    /** No heading is believed to be better than this, in radians. */
    private static final double LEAST_HEADING_ERROR = 0.001;
    /** The error of a speed at a tyre, in m/s, when it does not slip. */
    private static final double TREAD_NOISE = 0.08;
    /**
     * The slip allowed for, as a part of the speed: always, and for each m/s² that the tyres transmit. It is several
     * times the real slip, because a hundred readings a second all share it.
     */
    private static final double LEAST_SLIP = 0.01;

    private static final double SLIP_PER_FORCE = 0.015;

    /**
     * A slip angle lasts for a whole turn, and the tyres' curve is learned from it. So it is allowed for this many times
     * more, past the force in m/s² that vibration gives on a straight.
     */
    private static final double SLIP_ANGLE_FACTOR = 7;

    private static final double STRAIGHT = 0.6;
    /** The error of the single-track model's sideways speed, in m/s. */
    private static final double MODEL_SIDEWAYS_ERROR = 0.3;

    private final ImuMount imuMount;
    private final ProcessNoise imuNoise;
    private final GnssFusion gnssFusion;
    private final PoseFusion poseFusion;
    private final VirtualImu model;
    private final Vector3 centre;
    private final Vector3 frontAxle;
    private final Vector3 rearAxle;

    SensorFusion(Setup setup, Settings settings, ImuMount imuMount) {
        this.imuMount = imuMount;
        imuNoise = ProcessNoise.ofImu(
                settings.get(FilterSettings.ACCELEROMETER_NOISE), settings.get(FilterSettings.GYRO_NOISE));
        gnssFusion = new GnssFusion(setup, settings, imuMount, imuNoise);
        model = new VirtualImu(setup.car(), setup.track());
        centre = imuMount.arm(Pose.ORIGIN);
        poseFusion = new PoseFusion(centre, imuNoise);
        frontAxle = imuMount.arm(Pose.level(setup.car().body().toFrontAxle(), 0, 0));
        rearAxle = imuMount.arm(Pose.level(-setup.car().body().toRearAxle(), 0, 0));
    }

    FilterState after(FilterState known, Reading reading) {
        var before = outdated(known, reading.time()) ? FilterState.EMPTY : known;
        if (reading instanceof Imu imu) {
            return imu.sensor().name().equals(imuMount.imu()) || overdue(before, imu.time())
                    ? afterImu(before, imu)
                    : before;
        }
        var now = predictedByModel(
                reading instanceof Chassis chassis ? before.withSteer(chassis.steer()) : before, reading.time());
        var filter = now.filter().orElse(null);
        if (reading instanceof Gnss fix) {
            return gnssFusion.after(now, fix);
        } else if (reading instanceof Heading heading) {
            return filter == null ? now.with(heading) : now.with(heading).with(withHeading(filter, heading));
        } else if (reading instanceof Wheels wheels && filter != null) {
            return now.with(withWheels(filter, wheels, now));
        } else if (reading instanceof PoseFix fix && filter != null) {
            return poseFusion.after(now, filter, fix);
        } else if (reading instanceof InitialPose first && filter == null) {
            return poseFusion.start(now, first);
        }
        return now;
    }

    static ErrorStateFilter withHeading(ErrorStateFilter filter, Heading heading) {
        var baseline = Rotation.of(heading.sensor().mount()).toOuter(Vector3.X);
        double error = Math.max(heading.error(), LEAST_HEADING_ERROR);
        return gated(filter, Observation.ofHeading(filter.state().at(heading.time()), baseline, heading.yaw(), error));
    }

    private static boolean outdated(FilterState estimate, double time) {
        return estimate.filter().isPresent()
                && time - estimate.filter().get().state().time() > LONGEST_GAP;
    }

    /** Whether the first inertial unit has missed a reading, so that another stands in for it. */
    private boolean overdue(FilterState estimate, double time) {
        return estimate.filter()
                .filter(filter -> time - filter.state().time() > LATE_PERIODS * imuMount.period())
                .isPresent();
    }

    private FilterState afterImu(FilterState before, Imu imu) {
        var filter = before.filter().orElse(null);
        if (filter == null || imu.time() <= filter.state().time()) {
            return before;
        }
        var current = before.modelState().isPresent() ? filter.withSource(imuNoise) : filter;
        return before.with(current.predicted(imuMount.sample(imu), imu.time())).withModelState(Optional.empty());
    }

    /** Moves the filter on by the single-track model while the inertial unit is silent. */
    private FilterState predictedByModel(FilterState before, double time) {
        var filter = before.filter().orElse(null);
        if (filter == null
                || time - filter.state().time() < (before.modelState().isPresent() ? Tick.PERIOD / 2 : IMU_SILENCE)) {
            return before;
        }
        var state = filter.state();
        var modelState = before.modelState().orElseGet(() -> model.start(state, centre));
        modelState = model.advance(modelState, state, before.steer(), time - state.time());
        var current = before.modelState().isPresent() ? filter : filter.withSource(ProcessNoise.MODEL);
        var moved = current.predicted(model.sample(modelState, state), time);
        moved = gated(
                moved,
                Observation.ofSpeed(moved.state(), centre, Vector3.Y, modelState.sideways(), MODEL_SIDEWAYS_ERROR));
        return before.with(moved).withModelState(Optional.of(modelState));
    }

    /** The undriven front wheels give the speed. The rear axle stays on the road and, unloaded, rolls straight on. */
    private ErrorStateFilter withWheels(ErrorStateFilter filter, Wheels wheels, FilterState now) {
        double speed = (wheels.frontLeft() + wheels.frontRight()) / 2;
        var state = filter.state().at(wheels.time());
        var rolling = new Vector3(Math.cos(now.steer()), Math.sin(now.steer()), 0);
        var after = gated(
                filter,
                Observation.ofRolling(
                        state,
                        frontAxle,
                        rolling,
                        speed,
                        slip(state, state.force().x())));
        state = after.state().at(wheels.time());
        after = gated(after, Observation.ofSpeed(state, rearAxle, Vector3.Z, 0, slip(state, 1)));
        state = after.state().at(wheels.time());
        double sideways = Math.abs(state.force().y());
        return gated(
                after,
                Observation.ofSpeed(
                        state,
                        rearAxle,
                        Vector3.Y,
                        0,
                        slip(state, Math.max(sideways, SLIP_ANGLE_FACTOR * (sideways - STRAIGHT)))));
    }

    private static double slip(Strapdown state, double force) {
        return TREAD_NOISE + state.velocity().length() * (LEAST_SLIP + SLIP_PER_FORCE * Math.abs(force));
    }

    private static ErrorStateFilter gated(ErrorStateFilter filter, Observation seen) {
        return filter.corrected(seen, GATE).orElse(filter);
    }
}
