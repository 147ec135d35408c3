package org.hotlap.localization.filter;

/**
 * The motion of the inertial unit in the world, integrated in three dimensions. Banking is simply part of the attitude,
 * so gravity drops out on any road without a map of it.
 *
 * @param sample the newest inertial reading, with its bias
 * @param wheelScale what the wheels report for a true speed of 1
 */
record Strapdown(
        double time,
        Vector3 position,
        Vector3 velocity,
        Rotation attitude,
        InertialSample sample,
        InertialSample bias,
        double wheelScale) {
    /** In m/s². The accelerometers' bias takes up the local difference. */
    static final Vector3 GRAVITY = new Vector3(0, 0, -9.81);

    /** A state to start from, with no inertial reading yet. */
    static Strapdown unaccelerated(double time, Vector3 position, Vector3 velocity, Rotation attitude) {
        var resting = new InertialSample(attitude.toInner(GRAVITY.times(-1)), Vector3.ZERO);
        return new Strapdown(time, position, velocity, attitude, resting, InertialSample.ZERO, 1);
    }

    /** The specific force along the car's axes. */
    Vector3 force() {
        return sample.force().minus(bias.force());
    }

    /** The angular velocity about the car's axes. */
    Vector3 rate() {
        return sample.rate().minus(bias.rate());
    }

    /** In the world frame, without gravity. */
    Vector3 acceleration() {
        return attitude.toOuter(force()).plus(GRAVITY);
    }

    /** Where the end of a lever arm is. */
    Vector3 positionOf(Vector3 arm) {
        return position.plus(attitude.toOuter(arm));
    }

    /** How the end of a lever arm moves: v + R (ω × l). */
    Vector3 velocityOf(Vector3 arm) {
        return velocity.plus(attitude.toOuter(rate().cross(arm)));
    }

    Strapdown withSample(InertialSample reading) {
        return new Strapdown(time, position, velocity, attitude, reading, bias, wheelScale);
    }

    Strapdown withoutBias() {
        return new Strapdown(time, position, velocity, attitude, sample, InertialSample.ZERO, wheelScale);
    }

    /** At another time, if the inertial reading stays the same. The force is applied at the attitude of half-way. */
    Strapdown at(double later) {
        double dt = later - time;
        var halfTurn = Rotation.about(rate().times(dt / 2));
        var halfWay = attitude.times(halfTurn);
        var gained = halfWay.toOuter(force()).plus(GRAVITY).times(dt);
        var travelled = velocity.plus(gained.times(0.5)).times(dt);
        return new Strapdown(
                later,
                position.plus(travelled),
                velocity.plus(gained),
                halfWay.times(halfTurn),
                sample,
                bias,
                wheelScale);
    }

    /** With an error taken out, given in the filter's order. */
    Strapdown corrected(double[] error) {
        return new Strapdown(
                time,
                position.plus(Vector3.of(error, ErrorStateFilter.POSITION)),
                velocity.plus(Vector3.of(error, ErrorStateFilter.VELOCITY)),
                Rotation.about(Vector3.of(error, ErrorStateFilter.ATTITUDE)).times(attitude),
                sample,
                new InertialSample(
                        bias.force().plus(Vector3.of(error, ErrorStateFilter.FORCE_BIAS)),
                        bias.rate().plus(Vector3.of(error, ErrorStateFilter.RATE_BIAS))),
                wheelScale + error[ErrorStateFilter.WHEEL_SCALE]);
    }
}
