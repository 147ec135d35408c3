package org.hotlap.api.estimation;

import java.util.List;

/**
 * How the car differs from its file. Unless a unit is given, each value is a factor on the file's.
 *
 * @param frontGrip the friction of warm front tyres, over the whole track
 * @param rearGrip the same at the rear
 * @param frontStiffness the front tyres' cornering stiffness
 * @param rearStiffness the same at the rear
 * @param steeringDelay what is added to the steering's dead time, in seconds
 * @param steeringGain the road wheels' angle per unit of the reported one; the host corrects for it
 * @param steeringOffset the road wheels' angle when zero is reported, in radians; the host corrects for it
 * @param brakeForce the brakes' force at a given pedal
 * @param driveForce the engine's force at a given throttle
 * @param drag the air's drag
 */
public record CarEstimate(
        Uncertain frontGrip,
        Uncertain rearGrip,
        Uncertain frontStiffness,
        Uncertain rearStiffness,
        Uncertain steeringDelay,
        Uncertain steeringGain,
        Uncertain steeringOffset,
        Uncertain brakeForce,
        Uncertain driveForce,
        Uncertain drag) {
    private static final Uncertain ONE = new Uncertain(1, 0);
    private static final Uncertain ZERO = new Uncertain(0, 0);

    /** Exactly the car file. */
    public static final CarEstimate AS_FILED = new CarEstimate(ONE, ONE, ONE, ONE, ZERO, ONE, ZERO, ONE, ONE, ONE);

    /** The components, in order. */
    public List<Uncertain> values() {
        return List.of(
                frontGrip,
                rearGrip,
                frontStiffness,
                rearStiffness,
                steeringDelay,
                steeringGain,
                steeringOffset,
                brakeForce,
                driveForce,
                drag);
    }

    /** The inverse of {@link #values}. */
    public static CarEstimate of(List<Uncertain> v) {
        return new CarEstimate(
                v.get(0), v.get(1), v.get(2), v.get(3), v.get(4), v.get(5), v.get(6), v.get(7), v.get(8), v.get(9));
    }

    /** With another factor on the engine's force. */
    public CarEstimate withDriveForce(Uncertain force) {
        return new CarEstimate(
                frontGrip,
                rearGrip,
                frontStiffness,
                rearStiffness,
                steeringDelay,
                steeringGain,
                steeringOffset,
                brakeForce,
                force,
                drag);
    }
}
