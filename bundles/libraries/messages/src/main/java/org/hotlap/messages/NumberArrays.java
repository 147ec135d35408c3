package org.hotlap.messages;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.OptionalInt;
import java.util.function.BiConsumer;

/** Arrays of numbers, which are copied whole. */
final class NumberArrays {
    private NumberArrays() {}

    static FieldCodec of(Class<?> type, OptionalInt fixed) {
        if (type == byte[].class) {
            return codec("uint8", Byte.BYTES, fixed, byte[].class, ByteBuffer::put, ByteBuffer::get);
        }
        if (type == int[].class) {
            return codec(
                    "int32",
                    Integer.BYTES,
                    fixed,
                    int[].class,
                    (to, array) -> to.asIntBuffer().put(array),
                    (from, array) -> from.asIntBuffer().get(array));
        }
        if (type == float[].class) {
            return codec(
                    "float32",
                    Float.BYTES,
                    fixed,
                    float[].class,
                    (to, array) -> to.asFloatBuffer().put(array),
                    (from, array) -> from.asFloatBuffer().get(array));
        }
        if (type == double[].class) {
            return codec(
                    "float64",
                    Double.BYTES,
                    fixed,
                    double[].class,
                    (to, array) -> to.asDoubleBuffer().put(array),
                    (from, array) -> from.asDoubleBuffer().get(array));
        }
        throw new IllegalArgumentException("No ROS 2 field stands for " + type.getSimpleName());
    }

    private static <A> FieldCodec codec(
            String item,
            int size,
            OptionalInt fixed,
            Class<A> type,
            BiConsumer<ByteBuffer, A> put,
            BiConsumer<ByteBuffer, A> get) {
        return FieldCodec.of(
                item + (fixed.isPresent() ? "[" + fixed.getAsInt() + "]" : "[]"),
                type,
                (out, array) -> {
                    if (fixed.isEmpty()) {
                        out.next(Integer.BYTES).putInt(Array.getLength(array));
                    }
                    put.accept(out.block(size, fixed.orElse(Array.getLength(array))), array);
                },
                in -> {
                    int count = fixed.orElseGet(in::length);
                    var block = in.block(size, count);
                    var array = type.cast(Array.newInstance(type.getComponentType(), count));
                    get.accept(block, array);
                    return array;
                });
    }
}
