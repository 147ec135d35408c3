package org.hotlap.itests.ros;

import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotlap.messages.MessageDialect;
import org.hotlap.messages.Ros;

/** Makes messages with a seeded random value in every field that their dialect has. */
final class Filler {
    private static final int LONGEST_LIST = 5;

    private final MessageDialect dialect;
    private final SplittableRandom random;

    Filler(MessageDialect dialect, long seed) {
        this.dialect = dialect;
        random = new SplittableRandom(seed);
    }

    <T> T fill(Class<T> record) {
        var components = record.getRecordComponents();
        var types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        try {
            return record.getConstructor(types)
                    .newInstance(Stream.of(components).map(this::component).toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Object component(RecordComponent component) {
        var only = component.getAnnotation(Ros.Only.class);
        if (only != null && !List.of(only.value()).contains(dialect)) {
            return Array.get(Array.newInstance(component.getType(), 1), 0);
        }
        var item = component.getType().getComponentType();
        if (item == null) {
            return value(component.getGenericType());
        }
        var fixed = component.getAnnotation(Ros.Length.class);
        var array = Array.newInstance(item, fixed == null ? random.nextInt(LONGEST_LIST) : fixed.value());
        for (int i = 0; i < Array.getLength(array); i++) {
            // A station's name is of signed bytes, so these stay where signed and unsigned ones agree.
            Array.set(array, i, item == byte.class ? (Object) (byte) random.nextInt(Byte.MAX_VALUE) : value(item));
        }
        return array;
    }

    private Object value(Type type) {
        if (type instanceof ParameterizedType list) {
            return Stream.generate(() -> value(list.getActualTypeArguments()[0]))
                    .limit(random.nextInt(1, LONGEST_LIST))
                    .toList();
        }
        return switch (type.getTypeName()) {
            case "boolean" -> random.nextBoolean();
            case "byte" -> (byte) random.nextInt();
            case "short" -> (short) random.nextInt();
            case "int" -> random.nextInt();
            case "float" -> (float) random.nextGaussian(0, 100);
            case "double" -> random.nextGaussian(0, 100);
            // Strings of every length move the fields after them through all alignments.
            case "java.lang.String" -> "é_abcdefg".substring(0, random.nextInt(10));
            default -> fill((Class<?>) type);
        };
    }
}
