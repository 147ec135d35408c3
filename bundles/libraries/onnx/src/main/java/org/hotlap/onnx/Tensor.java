package org.hotlap.onnx;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Numbers in row-major order. A network converts them to and from whatever type its file declares.
 *
 * @param values may be longer than the shape needs, so that a buffer can be used again
 */
public record Tensor(float[] values, int... shape) {
    /** The size along one axis. */
    public int size(int axis) {
        return shape[axis];
    }

    public int rank() {
        return shape.length;
    }

    int count() {
        return IntStream.of(shape).reduce(1, Math::multiplyExact);
    }

    @Override
    public String toString() {
        return Arrays.toString(shape);
    }
}
