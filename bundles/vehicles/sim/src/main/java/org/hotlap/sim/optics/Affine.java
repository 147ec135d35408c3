package org.hotlap.sim.optics;

import java.util.function.UnaryOperator;
import org.hotlap.api.geometry.Vector;

/** A chain of transforms folded into one, for loops over many points. */
record Affine(Vector origin, Vector alongX, Vector alongY, Vector alongZ) {
    static Affine of(UnaryOperator<Vector> chain) {
        var origin = chain.apply(new Vector(0, 0, 0));
        UnaryOperator<Vector> step = unit -> {
            var end = chain.apply(unit);
            return new Vector(end.x() - origin.x(), end.y() - origin.y(), end.z() - origin.z());
        };
        return new Affine(
                origin,
                step.apply(new Vector(1, 0, 0)),
                step.apply(new Vector(0, 1, 0)),
                step.apply(new Vector(0, 0, 1)));
    }

    double x(double x, double y, double z) {
        return origin.x() + alongX.x() * x + alongY.x() * y + alongZ.x() * z;
    }

    double y(double x, double y, double z) {
        return origin.y() + alongX.y() * x + alongY.y() * y + alongZ.y() * z;
    }

    double z(double x, double y, double z) {
        return origin.z() + alongX.z() * x + alongY.z() * y + alongZ.z() * z;
    }

    Vector apply(double x, double y, double z) {
        return new Vector(x(x, y, z), y(x, y, z), z(x, y, z));
    }
}
