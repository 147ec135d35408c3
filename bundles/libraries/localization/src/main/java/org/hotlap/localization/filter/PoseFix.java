package org.hotlap.localization.filter;

import java.util.List;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;

/**
 * The pose of the car's frame as a map gives it. It holds only in the directions that the surroundings fix: between two
 * straight walls, that along the road is not among them.
 */
public record PoseFix(Sensor sensor, double time, Pose pose, List<Direction> fixed) implements Reading {
    /** A pose has so many degrees of freedom. */
    public static final int DIRECTIONS = 6;

    public PoseFix {
        fixed = List.copyOf(fixed);
    }

    /**
     * One measured number, {@code shift · δp + turn · δθ}, for a shift δp and a small turn δθ of the pose in the world.
     *
     * @param turn in metres, as it multiplies an angle
     * @param deviation in metres
     */
    public record Direction(Vector3 shift, Vector3 turn, double deviation) {}

    /** The part of a shift that this fix can see. */
    public Vector3 visible(Vector3 shift) {
        var seen = Vector3.ZERO;
        for (var direction : fixed) {
            seen = seen.plus(direction.shift().times(direction.shift().dot(shift)));
        }
        return seen;
    }

    /** From another pose of the car to this one, in the world frame and as far as this fix can see. */
    public Vector3 shiftFrom(Pose other) {
        return visible(Vector3.of(pose).minus(Vector3.of(other)));
    }

    /** The turn from another pose of the car to this one, in the world frame. */
    public Vector3 turnFrom(Rotation other) {
        return Rotation.of(pose).times(other.inverse()).asTurn();
    }
}
