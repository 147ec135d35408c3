package org.hotlap.process.wire;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hotlap.process.wire.WireType.Basic;
import org.jspecify.annotations.Nullable;

/** Encodes values into one message after another. A message begins with its length and that of its shared memory. */
public final class MessageWriter {
    static final int HEADER_BYTES = 2 * Integer.BYTES;

    private static final int FIRST_CAPACITY = 1 << 14;

    private final PeerSchema peer;
    private final @Nullable SharedMemory shared;
    private ByteBuffer buffer =
            ByteBuffer.allocate(FIRST_CAPACITY).order(ByteOrder.LITTLE_ENDIAN).position(HEADER_BYTES);

    /** For a process of this release, without clouds or images. */
    public MessageWriter() {
        this(new PeerSchema(), null);
    }

    MessageWriter(PeerSchema peer, @Nullable SharedMemory shared) {
        this.peer = peer;
        this.shared = shared;
    }

    /** Adds a record of the schema. */
    public MessageWriter write(Record value) throws IOException {
        return write(Schema.CURRENT.type(value.getClass()), value);
    }

    public MessageWriter write(WireType type, Object value) throws IOException {
        if (type instanceof Basic basic) {
            writeBasic(basic, value);
        } else if (type instanceof WireType.RecordOf record) {
            writeRecord(record, value);
        } else if (type instanceof WireType.ListOf list) {
            writeList(list.element(), (List<?>) value);
        } else if (type instanceof WireType.OptionalOf optional) {
            var content = content(value);
            writeBasic(Basic.BOOL, content.isPresent());
            if (content.isPresent()) {
                write(optional.value(), content.get());
            }
        } else if (type instanceof WireType.MapOf map) {
            writeInt(((Map<?, ?>) value).size());
            for (var entry : ((Map<?, ?>) value).entrySet()) {
                write(map.key(), entry.getKey()).write(map.value(), entry.getValue());
            }
        } else if (type instanceof WireType.UnionOf union) {
            int index = indexIn(union, value);
            if (index < 0) {
                throw new IllegalArgumentException(value.getClass() + " is no " + union + " that the peer knows");
            }
            writeInt(index);
            writeRecord(union.alternatives().get(index), value);
        } else {
            writeInt(((WireType.EnumOf) type).constants().indexOf(value));
        }
        return this;
    }

    /** Ends the message. Its bytes last until the next is written. */
    public ByteBuffer finish() {
        buffer.putInt(0, buffer.position() - HEADER_BYTES).putInt(Integer.BYTES, shared == null ? 0 : shared.finish());
        var message = buffer.duplicate().flip();
        buffer.position(HEADER_BYTES);
        return message;
    }

    private void writeRecord(WireType.RecordOf record, Object value) throws IOException {
        var fields = record.fields();
        try {
            for (int i = 0, known = peer.members(record, fields.size()); i < known; i++) {
                write(fields.get(i).type(), fields.get(i).accessor().invoke(value));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Readings of a type that the peer does not know are left out. */
    private void writeList(WireType element, List<?> all) throws IOException {
        var items = element instanceof WireType.UnionOf union
                ? all.stream().filter(item -> indexIn(union, item) >= 0).toList()
                : all;
        writeInt(items.size());
        for (var item : items) {
            write(element, item);
        }
    }

    private int indexIn(WireType.UnionOf union, Object value) {
        int index = peer.members(union, union.alternatives().size()) - 1;
        while (index >= 0 && !union.alternatives().get(index).type().isInstance(value)) {
            index--;
        }
        return index;
    }

    private void writeBasic(Basic type, Object value) throws IOException {
        switch (type) {
            case BOOL -> room(1).put((byte) ((Boolean) value ? 1 : 0));
            case INT, LONG -> writeInt(((Number) value).longValue());
            case DOUBLE -> room(Double.BYTES).putDouble((Double) value);
            case STRING -> {
                byte[] bytes = ((String) value).getBytes(StandardCharsets.UTF_8);
                writeInt(bytes.length);
                room(bytes.length).put(bytes);
            }
            case DOUBLES -> {
                var values = (double[]) value;
                writeInt(values.length);
                room(values.length * Double.BYTES).asDoubleBuffer().put(values);
                buffer.position(buffer.position() + values.length * Double.BYTES);
            }
            case SHARED_FLOATS -> {
                writeInt(Objects.requireNonNull(shared).add((float[]) value));
                writeInt((long) ((float[]) value).length * Float.BYTES);
            }
            case SHARED_BYTES -> {
                writeInt(Objects.requireNonNull(shared).add((byte[]) value));
                writeInt(((byte[]) value).length);
            }
        }
    }

    private void writeInt(long value) {
        room(Long.BYTES).putLong(value);
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(buffer.flip());
        }
        return buffer;
    }

    private static Optional<?> content(Object optional) {
        if (optional instanceof OptionalDouble number) {
            return number.stream().boxed().findFirst();
        }
        return optional instanceof OptionalInt number ? number.stream().boxed().findFirst() : (Optional<?>) optional;
    }
}
