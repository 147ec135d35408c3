package org.hotlap.onnx;

import java.util.List;
import java.util.OptionalInt;

/**
 * An input or output of a network, as its file declares it.
 *
 * @param shape negative along an axis whose size is left open
 */
public record Port(String name, List<Long> shape) {
    public int rank() {
        return shape.size();
    }

    /** The size along an axis, if the file fixes it. */
    public OptionalInt size(int axis) {
        long size = shape.get(axis);
        return size < 0 ? OptionalInt.empty() : OptionalInt.of((int) Math.min(size, Integer.MAX_VALUE));
    }

    @Override
    public String toString() {
        return name + " " + shape.stream().map(n -> n < 0 ? "?" : n.toString()).toList();
    }
}
