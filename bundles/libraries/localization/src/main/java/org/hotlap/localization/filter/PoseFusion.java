package org.hotlap.localization.filter;

/** Starts and corrects the filter with poses from a map. */
final class PoseFusion {
    /** The square of the Mahalanobis distance past which a pose is refused. */
    private static final double GATE = 36;

    /** A refused pose adds this part of its difference to the deviations of position and attitude. */
    private static final double WIDENING = 0.07;

    /** The deviations at the start: of the position in m, the velocity in m/s and the attitude in radians. */
    private static final double FIRST_POSITION = 0.05;

    private static final double FIRST_VELOCITY = 1.5;
    private static final double FIRST_ATTITUDE = 0.01;

    private final Vector3 centre;
    private final ProcessNoise imuNoise;

    /** The arm leads from the inertial unit to the origin of the car's frame. */
    PoseFusion(Vector3 centre, ProcessNoise imuNoise) {
        this.centre = centre;
        this.imuNoise = imuNoise;
    }

    /** One refused pose changes little. Several in a row widen the uncertainty until the next is accepted. */
    FilterState after(FilterState before, ErrorStateFilter filter, PoseFix fix) {
        var state = filter.state().at(fix.time());
        var corrected = filter.corrected(Observation.ofPose(state, centre, fix), GATE);
        if (corrected.isPresent()) {
            return before.with(corrected.get()).with(before.integrity().fixed(fix.time()));
        }
        var shift = fix.shiftFrom(state.attitude().poseAt(state.positionOf(centre)));
        return before.with(filter.widened(ErrorStateFilter.POSITION, shift.times(WIDENING))
                .widened(
                        ErrorStateFilter.ATTITUDE,
                        fix.turnFrom(state.attitude()).times(WIDENING)));
    }

    FilterState start(FilterState before, InitialPose first) {
        var attitude = Rotation.of(first.pose());
        var state = Strapdown.unaccelerated(
                first.time(),
                Vector3.of(first.pose()).minus(attitude.toOuter(centre)),
                attitude.toOuter(Vector3.X.times(first.speed())),
                attitude);
        return before.started(ErrorStateFilter.starting(
                state, imuNoise, FIRST_POSITION, FIRST_VELOCITY, FIRST_ATTITUDE, FIRST_ATTITUDE));
    }
}
