package org.hotlap.process.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.net.ProtocolException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hotlap.process.wire.WireType.Basic;
import org.hotlap.process.wire.WireType.RecordOf;

/** Decodes the values of one message after another. */
public final class MessageReader {
    private final PeerSchema peer;
    private final Map<Class<?>, RecordMaker> makers = new HashMap<>();
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    MessageReader(PeerSchema peer) {
        this.peer = peer;
    }

    MessageReader begin(ByteBuffer message) {
        buffer = message;
        return this;
    }

    /** The next value, which is a record or union of the schema. */
    public <T> T read(Class<T> type) throws ProtocolException {
        return type.cast(read(Schema.CURRENT.type(type)));
    }

    public Object read(WireType type) throws ProtocolException {
        try {
            return value(type);
        } catch (BufferUnderflowException | ArithmeticException | IllegalArgumentException e) {
            throw new ProtocolException("sent something that is no " + type);
        } catch (InvocationTargetException e) {
            throw new ProtocolException("sent a " + type + " that cannot be: " + e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new ProtocolException("sent a " + type + " of a form that no release has had");
        }
    }

    private Object value(WireType type) throws ReflectiveOperationException {
        if (type instanceof Basic basic) {
            return basic(basic);
        } else if (type instanceof RecordOf record) {
            return record(record);
        } else if (type instanceof WireType.ListOf list) {
            var items = new ArrayList<>();
            for (int left = count(); left > 0; left--) {
                items.add(value(list.element()));
            }
            return items;
        } else if (type instanceof WireType.MapOf map) {
            var entries = new LinkedHashMap<>();
            for (int left = count(); left > 0; left--) {
                entries.put(value(map.key()), value(map.value()));
            }
            return entries;
        } else if (type instanceof WireType.OptionalOf optional) {
            return optional(optional);
        } else if (type instanceof WireType.UnionOf union) {
            return record(chosen(union.alternatives()));
        }
        return chosen(((WireType.EnumOf) type).constants());
    }

    private Object basic(Basic type) {
        return switch (type) {
            case BOOL -> buffer.get() != 0;
            case INT -> Math.toIntExact(buffer.getLong());
            case LONG -> buffer.getLong();
            case DOUBLE -> buffer.getDouble();
            case STRING -> {
                var bytes = new byte[count()];
                buffer.get(bytes);
                yield new String(bytes, StandardCharsets.UTF_8);
            }
            case DOUBLES -> {
                var values = new double[count()];
                buffer.asDoubleBuffer().get(values);
                buffer.position(buffer.position() + values.length * Double.BYTES);
                yield values;
            }
            case SHARED_FLOATS, SHARED_BYTES -> throw new IllegalArgumentException("Only Hotlap writes " + type);
        };
    }

    private Object optional(WireType.OptionalOf type) throws ReflectiveOperationException {
        var content = buffer.get() != 0 ? value(type.value()) : null;
        if (type.type().equals(OptionalDouble.class)) {
            return content == null ? OptionalDouble.empty() : OptionalDouble.of((Double) content);
        } else if (type.type().equals(OptionalInt.class)) {
            return content == null ? OptionalInt.empty() : OptionalInt.of((Integer) content);
        }
        return Optional.ofNullable(content);
    }

    private Object record(RecordOf type) throws ReflectiveOperationException {
        var values = new Object[peer.members(type, type.fields().size())];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(type.fields().get(i).type());
        }
        var maker = makers.get(type.type());
        if (maker == null) {
            maker = new RecordMaker(type, values.length);
            makers.put(type.type(), maker);
        }
        return maker.make(values);
    }

    private <T> T chosen(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** Every element takes a byte at least, so a damaged count cannot ask for much memory. */
    private int count() {
        return below(buffer.remaining() - Long.BYTES + 1);
    }

    private int below(int bound) {
        long value = buffer.getLong();
        if (value < 0 || value >= bound) {
            throw new IllegalArgumentException(value + " is out of range");
        }
        return (int) value;
    }

    /**
     * Calls the constructor for as many components as the peer knows. The API asks for the same {@code GripMap} while it
     * has not changed, so values that repeat give the same object.
     */
    private static final class RecordMaker {
        private final Constructor<?> constructor;
        private Object[] lastValues = {};
        private Object last = new Object();

        RecordMaker(RecordOf type, int components) throws NoSuchMethodException {
            constructor = type.type()
                    .getConstructor(type.fields().stream()
                            .limit(components)
                            .map(field -> field.accessor().getReturnType())
                            .toArray(Class<?>[]::new));
        }

        Object make(Object[] values) throws ReflectiveOperationException {
            if (values.length == 0 || !Arrays.deepEquals(values, lastValues)) {
                last = constructor.newInstance(values);
                lastValues = values;
            }
            return last;
        }
    }
}
