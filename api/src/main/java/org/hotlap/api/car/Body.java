package org.hotlap.api.car;

/**
 * Mass and size, in kg and m. The outline is a rectangle centred on the centre of gravity.
 *
 * @param yawInertia in kg m²
 * @param toFrontAxle from the centre of gravity
 * @param toRearAxle from the centre of gravity
 * @param trackWidth between the left and right wheels
 * @param frontRollShare the part of the lateral load transfer that the front axle takes
 */
public record Body(
        double mass,
        double yawInertia,
        double toFrontAxle,
        double toRearAxle,
        double centreOfGravityHeight,
        double trackWidth,
        double frontRollShare,
        double length,
        double width) {
    /** From axle to axle, in metres. */
    public double wheelbase() {
        return toFrontAxle + toRearAxle;
    }
}
