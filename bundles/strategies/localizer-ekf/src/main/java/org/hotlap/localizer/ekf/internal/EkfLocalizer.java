package org.hotlap.localizer.ekf.internal;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.hotlap.api.Display;
import org.hotlap.api.Localizer;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.estimation.Timeline;

/** Fuses the readings in order of measurement, and reports the state of the car's own frame at each tick. */
final class EkfLocalizer implements Localizer {
    private static final Set<Sensor.Kind> KINDS =
            EnumSet.of(Sensor.Kind.GNSS, Sensor.Kind.HEADING, Sensor.Kind.IMU, Sensor.Kind.WHEELS, Sensor.Kind.CHASSIS);
    /** The time constant that takes the vibration out of the reported accelerations, in seconds. */
    private static final double SMOOTHING = 0.025;
    /** RTK fixes share an error of about this size that no filter averages away, in metres. */
    private static final double LEAST_ERROR = 0.015;

    private final ImuMount imuMount;
    private final Display display;
    private final Timeline<Reading, FilterState> timeline;
    private Vector3 acceleration = Vector3.ZERO;
    private double reportedAt = Double.NEGATIVE_INFINITY;

    EkfLocalizer(Setup setup, Settings settings) {
        imuMount = ImuMount.of(setup);
        display = setup.display();
        // At one instant the IMU moves the state there before the others correct it.
        Comparator<Reading> ties = Comparator.comparing((Reading reading) -> !(reading instanceof Imu))
                .thenComparing(reading -> reading instanceof Gnss)
                .thenComparing(reading -> reading.sensor().name());
        timeline = new Timeline<>(
                FilterState.NOTHING,
                settings.get(EkfStrategy.MAX_DELAY),
                Reading::time,
                ties,
                new Fusion(setup, settings, imuMount)::after);
    }

    @Override
    public boolean reads(Sensor sensor) {
        return KINDS.contains(sensor.kind());
    }

    @Override
    public Optional<CarState> locate(Readings readings) {
        for (var reading : readings.fresh()) {
            if (reading.time() <= readings.time() + Tick.PERIOD && ReadingValidator.usable(reading)) {
                timeline.add(reading);
            }
        }
        var estimate = timeline.estimate(readings.time());
        return estimate.filter().map(filter -> report(filter, estimate.trust(), readings.time()));
    }

    private CarState report(ErrorStateFilter filter, GnssIntegrity integrity, double time) {
        var state = filter.state().at(time);
        var arm = imuMount.arm(Pose.ORIGIN);
        var pose = state.attitude().poseAt(state.positionOf(arm));
        var level = Rotation.of(Pose.level(0, 0, pose.yaw()));
        var velocity = level.toInner(state.velocityOf(arm));
        double gain = 1 - Math.exp(Math.min(0, reportedAt - time) / SMOOTHING);
        acceleration = acceleration.plus(
                level.toInner(state.acceleration()).minus(acceleration).times(gain));
        reportedAt = time;
        // ψ' = (q sin φ + r cos φ) / cos θ
        var rate = state.rate();
        double yawRate = (rate.y() * Math.sin(pose.roll()) + rate.z() * Math.cos(pose.roll())) / Math.cos(pose.pitch());
        double error = Math.max(Math.hypot(filter.positionErrorAt(time), LEAST_ERROR), integrity.doubt(time));
        double yawError = filter.deviation(ErrorStateFilter.ATTITUDE + 2);
        display.value("since_fix_s", time - integrity.fixedAt());
        return new CarState(
                time, pose, velocity.x(), velocity.y(), yawRate, acceleration.x(), acceleration.y(), error, yawError);
    }
}
