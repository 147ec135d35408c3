package org.hotlap.api.perception;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hotlap.api.geometry.Vector;

/**
 * One object in one scan. Start from {@link #of} and add what the detector knows.
 *
 * @param label the class of object; opponents are {@link #CAR}
 * @param score from 0 to 1
 * @param centre of the object, in metres
 * @param covariance of that centre
 * @param yaw of its long axis in radians, which may point backwards
 * @param size its length, width and height, in metres
 * @param motion if the sensor measures it
 * @param id the sensor's own number for it, if that lasts from scan to scan
 * @param pixels its box in the image that showed it
 */
public record Detection(
        String label,
        double score,
        Vector centre,
        Covariance covariance,
        OptionalDouble yaw,
        Optional<Vector> size,
        Optional<Motion> motion,
        OptionalInt id,
        Optional<Pixels> pixels) {
    /** The label of a race car. */
    public static final String CAR = "car";

    /** How tall an object of unknown size is taken to be, in metres: as a race car. */
    private static final double USUAL_HEIGHT = 1.1;

    /** A detection of which only the position is known. */
    public static Detection of(String label, double score, Vector centre, Covariance covariance) {
        return new Detection(
                label,
                score,
                centre,
                covariance,
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.empty(),
                OptionalInt.empty(),
                Optional.empty());
    }

    /** The point of the ground under its centre. On banking that is not where the centre is in plan view. */
    public Vector foot() {
        return new Vector(
                centre.x(),
                centre.y(),
                centre.z() - (size.isPresent() ? size.get().z() : USUAL_HEIGHT) / 2);
    }

    /** With the object's box. */
    public Detection withBox(double yaw, Vector size) {
        return new Detection(
                label, score, centre, covariance, OptionalDouble.of(yaw), Optional.of(size), motion, id, pixels);
    }

    /** With the object's motion. */
    public Detection withMotion(Motion motion) {
        return new Detection(label, score, centre, covariance, yaw, size, Optional.of(motion), id, pixels);
    }

    /** With the sensor's number for the object. */
    public Detection withId(int id) {
        return new Detection(label, score, centre, covariance, yaw, size, motion, OptionalInt.of(id), pixels);
    }

    /** With its box in the image. */
    public Detection withPixels(Pixels pixels) {
        return new Detection(label, score, centre, covariance, yaw, size, motion, id, Optional.of(pixels));
    }

    /**
     * How an object moves over the ground.
     *
     * @param velocity in m/s, along the axes of the detection's frame
     * @param covariance of that velocity, in m²/s²
     * @param yawRate in rad/s
     */
    public record Motion(Vector velocity, Covariance covariance, OptionalDouble yawRate) {}

    /** A box in an image, in pixels from its top left. */
    public record Pixels(double left, double top, double right, double bottom) {
        /** From left to right. */
        public double width() {
            return right - left;
        }

        /** From top to bottom. */
        public double height() {
            return bottom - top;
        }

        /** The area that two boxes share, over the area that they cover together. */
        public double overlap(Pixels other) {
            double shared = Math.max(0, Math.min(right, other.right) - Math.max(left, other.left))
                    * Math.max(0, Math.min(bottom, other.bottom) - Math.max(top, other.top));
            return shared > 0 ? shared / (width() * height() + other.width() * other.height() - shared) : 0;
        }
    }
}
