package org.hotlap.localization.filter;

import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Sensor;

/** Starts the filter from a GNSS fix, and decides how much each later fix is worth. */
final class GnssFusion {
    /** The square of the Mahalanobis distance past which a position or a velocity is refused. */
    private static final double GATE = 30;
    /** No receiver is believed to be better than this, in metres. */
    private static final double LEAST_ERROR = 0.02;
    /** Without a fixed RTK solution the error lasts for about this long, so many fixes are worth one, in seconds. */
    private static final double ERROR_LIFE = 5;
    /** How much worse the velocity then is. */
    private static final double LOOSE_VELOCITY = 4;
    /** Above this speed a car points where it goes, in m/s. */
    private static final double ROLLING = 5;
    /** For how long a heading can serve a filter that starts at low speed, in seconds. */
    private static final double HEADING_LIFE = 1.5;
    /** The deviations at the start: of the velocity in m/s, of the tilt, of a yaw measured, and of one guessed. */
    private static final double FIRST_VELOCITY = 0.5;

    private static final double FIRST_TILT = 0.03;
    private static final double FIRST_YAW = 0.05;
    private static final double GUESSED_YAW = 0.5;

    private final Track track;
    private final ImuMount imuMount;
    private final ProcessNoise imuNoise;
    private final boolean hasHeading;
    private final double velocityNoise;
    private final double maxError;

    GnssFusion(Setup setup, Settings settings, ImuMount imuMount, ProcessNoise imuNoise) {
        track = setup.track();
        this.imuMount = imuMount;
        this.imuNoise = imuNoise;
        hasHeading = setup.sensors().stream().anyMatch(sensor -> sensor.kind() == Sensor.Kind.HEADING);
        velocityNoise = settings.get(FilterSettings.VELOCITY_NOISE);
        maxError = settings.get(FilterSettings.MAX_FIX_ERROR);
    }

    FilterState after(FilterState before, Gnss fix) {
        if (fix.positionError() > maxError) {
            return before;
        }
        if (before.filter().isEmpty() || before.integrity().filterLost(fix.time())) {
            return start(before, fix);
        }
        var after = withVelocity(before, before.filter().get(), fix);
        return withPosition(after, after.filter().orElseThrow(), fix);
    }

    private FilterState withVelocity(FilterState before, ErrorStateFilter filter, Gnss fix) {
        double deviation = velocityNoise * (fixed(fix) ? 1 : LOOSE_VELOCITY);
        var seen =
                Observation.ofVelocity(filter.state().at(fix.time()), arm(fix), Vector3.of(fix.velocity()), deviation);
        var corrected = filter.corrected(seen, GATE);
        return before.with(corrected.orElse(filter))
                .with(before.integrity().velocity(corrected.isPresent(), fix.time()));
    }

    private FilterState withPosition(FilterState before, ErrorStateFilter filter, Gnss fix) {
        double repeats = fixed(fix) ? 1 : Math.max(1, ERROR_LIFE / fix.sensor().period());
        double deviation = Math.max(fix.positionError(), LEAST_ERROR) * Math.sqrt(repeats);
        var seen =
                Observation.ofPosition(filter.state().at(fix.time()), arm(fix), Vector3.of(fix.position()), deviation);
        var corrected = filter.corrected(seen, GATE);
        var integrity = before.integrity();
        if (corrected.isEmpty()) {
            return before.with(integrity.refused(fix.sensor().name(), fix.time(), seen.distance()));
        }
        return integrity.heldOff(fix.sensor().name(), fix.time())
                ? before
                : before.with(corrected.get()).with(integrity.fixed(fix.time()));
    }

    /** The tilt comes from the road, as accelerometers cannot give it in a car that is already cornering. */
    private FilterState start(FilterState before, Gnss fix) {
        var velocity = Vector3.of(fix.velocity());
        boolean rolling = Math.hypot(velocity.x(), velocity.y()) > ROLLING;
        var heading = before.heading()
                .filter(h -> fix.time() - h.time() < (rolling ? fix.sensor().period() : HEADING_LIFE));
        if (heading.isEmpty() && !rolling && hasHeading) {
            return before;
        }
        double course = Math.atan2(velocity.y(), velocity.x());
        var place = track.toRoad(Pose.level(fix.position().x(), fix.position().y(), course));
        double yaw = heading.map(h -> h.yaw() - h.sensor().mount().yaw())
                .orElse(rolling ? course : track.heading(place.s()));
        var attitude = Rotation.of(track.poseAt(place.s(), place.d(), yaw));
        var position = Vector3.of(fix.position()).minus(attitude.toOuter(arm(fix)));
        var state = Strapdown.unaccelerated(fix.time(), position, velocity, attitude);
        double yawError = heading.isPresent() || rolling ? FIRST_YAW : GUESSED_YAW;
        double error = Math.max(fix.positionError(), LEAST_ERROR) + arm(fix).length() * FIRST_YAW;
        var filter = ErrorStateFilter.starting(state, imuNoise, error, FIRST_VELOCITY, FIRST_TILT, yawError);
        if (heading.isPresent() && rolling) {
            filter = SensorFusion.withHeading(filter, heading.get());
        }
        return before.started(filter);
    }

    private Vector3 arm(Gnss fix) {
        return imuMount.arm(fix.sensor().mount());
    }

    private static boolean fixed(Gnss fix) {
        return fix.solution() == Gnss.Solution.RTK_FIXED;
    }
}
