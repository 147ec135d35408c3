package org.hotlap.localization.filter;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.estimation.Timeline;

/** Fuses readings in order of measurement, and reports the state of the car's own frame. */
public final class NavigationFilter {
    private static final Set<Sensor.Kind> KINDS =
            EnumSet.of(Sensor.Kind.GNSS, Sensor.Kind.HEADING, Sensor.Kind.IMU, Sensor.Kind.WHEELS, Sensor.Kind.CHASSIS);

    /** The time constant that takes the vibration out of the reported accelerations, in seconds. */
    private static final double SMOOTHING = 0.025;

    /** RTK fixes share an error of about this size that no filter averages away, in metres. A map inherits it. */
    private static final double LEAST_ERROR = 0.015;

    private final Vector3 centre;
    private final double maxDelay;
    private final Timeline<Reading, FilterState> timeline;
    private FilterState newest = FilterState.EMPTY;
    private Vector3 acceleration = Vector3.ZERO;
    private double now = Double.NEGATIVE_INFINITY;

    /** Takes the settings of {@link FilterSettings}. */
    public NavigationFilter(Setup setup, Settings settings) {
        var imuMount = ImuMount.of(setup);
        centre = imuMount.arm(Pose.ORIGIN);
        maxDelay = settings.get(FilterSettings.MAX_DELAY);
        // At one instant the IMU moves the state there before the others correct it.
        Comparator<Reading> ties = Comparator.comparing((Reading reading) -> !(reading instanceof Imu))
                .thenComparing(reading -> reading instanceof Gnss)
                .thenComparing(reading -> reading.sensor().name());
        timeline = new Timeline<>(
                FilterState.EMPTY, maxDelay, Reading::time, ties, new SensorFusion(setup, settings, imuMount)::after);
    }

    /** Whether a filter has a use for this sensor. */
    public static boolean reads(Sensor sensor) {
        return KINDS.contains(sensor.kind());
    }

    /**
     * The car's first sensor of a kind.
     *
     * @throws BadInputException if it has none
     */
    public static Sensor require(Setup setup, Sensor.Kind kind) {
        return setup.sensors().stream()
                .filter(sensor -> sensor.kind() == kind)
                .findFirst()
                .orElseThrow(() -> new BadInputException("This localizer needs a " + kind
                        + " sensor, and this car has none. Use a link that supplies one, or another localizer."));
    }

    /** Whether a reading that arrives at a time is neither too late to be fused, nor from the future. */
    public boolean inTime(Reading reading, double arrival) {
        return reading.time() <= arrival + Tick.PERIOD && reading.time() >= now - maxDelay;
    }

    /** Takes a reading that arrives at a time, unless it is of no use. */
    public void add(Reading reading, double arrival) {
        if (inTime(reading, arrival) && ReadingValidator.usable(reading)) {
            timeline.add(reading);
        }
    }

    /** Moves on to the present, and gives the state then; nothing before the filter has started. */
    public Optional<CarState> advanceTo(double time) {
        newest = timeline.estimate(time);
        var filter = newest.filter().orElse(null);
        if (filter == null) {
            return Optional.empty();
        }
        var state = filter.state().at(time);
        double gain = 1 - Math.exp(Math.min(0, now - time) / SMOOTHING);
        now = time;
        acceleration = acceleration.plus(
                level(state).toInner(state.acceleration()).minus(acceleration).times(gain));
        return Optional.of(report(filter, state, newest.integrity()));
    }

    /** The state at a recent time, by the readings up to then. */
    public Optional<CarState> stateAt(double time) {
        var then = timeline.upTo(time);
        return then.filter().map(filter -> report(filter, filter.state().at(time), then.integrity()));
    }

    /** Whether it had a state when it was last advanced. */
    public boolean started() {
        return newest.filter().isPresent();
    }

    /** When a position was last fused, in seconds. */
    public double fixedAt() {
        return newest.integrity().fixedAt();
    }

    /** The present state's standard deviation to the car's left and right, in metres. */
    public OptionalDouble lateralError() {
        var filter = newest.filter().orElse(null);
        return filter == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(reported(filter.lateralErrorAt(now, yaw(filter.state())), newest.integrity(), now));
    }

    private CarState report(ErrorStateFilter filter, Strapdown state, GnssIntegrity integrity) {
        double time = state.time();
        var pose = state.attitude().poseAt(state.positionOf(centre));
        var velocity = level(state).toInner(state.velocityOf(centre));

        // ψ' = (q sin φ + r cos φ) / cos θ
        var rate = state.rate();
        double yawRate = (rate.y() * Math.sin(pose.roll()) + rate.z() * Math.cos(pose.roll())) / Math.cos(pose.pitch());
        return new CarState(
                time,
                pose,
                velocity.x(),
                velocity.y(),
                yawRate,
                acceleration.x(),
                acceleration.y(),
                reported(filter.positionErrorAt(time), integrity, time),
                filter.deviation(ErrorStateFilter.ATTITUDE + 2));
    }

    private static double reported(double deviation, GnssIntegrity integrity, double time) {
        return Math.max(Math.hypot(deviation, LEAST_ERROR), integrity.disagreement(time));
    }

    private static Rotation level(Strapdown state) {
        return Rotation.about(Vector3.Z.times(yaw(state)));
    }

    private static double yaw(Strapdown state) {
        var forward = state.attitude().toOuter(Vector3.X);
        return Math.atan2(forward.y(), forward.x());
    }
}
