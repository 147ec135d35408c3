package org.hotlap.onnx;

import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.platform.Fp16Conversions;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Carries tensors into one input, through native memory that is used again and that ONNX Runtime reads in place. */
final class InputBuffer {
    private static final Set<OnnxJavaType> TYPES =
            Set.of(OnnxJavaType.FLOAT, OnnxJavaType.FLOAT16, OnnxJavaType.INT32, OnnxJavaType.INT64);

    private final OnnxJavaType type;
    private ByteBuffer memory = ByteBuffer.allocate(0);

    private InputBuffer(OnnxJavaType type) {
        this.type = type;
    }

    /** Nothing for a type that no detector takes. */
    static Optional<InputBuffer> of(OnnxJavaType type) {
        return TYPES.contains(type) ? Optional.of(new InputBuffer(type)) : Optional.empty();
    }

    OnnxTensor tensor(OrtEnvironment runtime, Tensor tensor) throws OrtException {
        int count = tensor.count();
        int bytes = count * type.size;
        if (memory.capacity() < bytes) {
            memory = ByteBuffer.allocateDirect(bytes + bytes / 2).order(ByteOrder.nativeOrder());
        }
        memory.clear().limit(bytes);
        float[] values = tensor.values();
        switch (type) {
            case FLOAT16 ->
                IntStream.range(0, count)
                        .forEach(i -> memory.putShort(i * Short.BYTES, Fp16Conversions.floatToFp16(values[i])));
            case INT32 -> IntStream.range(0, count).forEach(i -> memory.putInt(i * Integer.BYTES, (int) values[i]));
            case INT64 -> IntStream.range(0, count).forEach(i -> memory.putLong(i * Long.BYTES, (long) values[i]));
            default -> memory.asFloatBuffer().put(values, 0, count);
        }
        long[] shape = IntStream.of(tensor.shape()).asLongStream().toArray();
        return OnnxTensor.createTensor(runtime, memory, shape, type);
    }
}
