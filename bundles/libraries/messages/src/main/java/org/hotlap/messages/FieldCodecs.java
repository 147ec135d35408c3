package org.hotlap.messages;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** The ROS 2 field that stands for each kind of Java value. */
final class FieldCodecs {
    private static final FieldCodec FLOAT64 = FieldCodec.of(
            "float64",
            Double.class,
            (out, v) -> out.next(8).putDouble(v),
            in -> in.next(8).getDouble());
    private static final FieldCodec FLOAT32 = FieldCodec.of(
            "float32",
            Float.class,
            (out, v) -> out.next(4).putFloat(v),
            in -> in.next(4).getFloat());
    private static final FieldCodec INT64 = FieldCodec.of(
            "int64",
            Long.class,
            (out, v) -> out.next(8).putLong(v),
            in -> in.next(8).getLong());
    private static final FieldCodec INT32 = FieldCodec.of(
            "int32",
            Integer.class,
            (out, v) -> out.next(4).putInt(v),
            in -> in.next(4).getInt());
    private static final FieldCodec INT16 = FieldCodec.of(
            "int16",
            Short.class,
            (out, v) -> out.next(2).putShort(v),
            in -> in.next(2).getShort());
    private static final FieldCodec INT8 = FieldCodec.of(
            "int8", Byte.class, (out, v) -> out.next(1).put(v), in -> in.next(1).get());
    private static final FieldCodec BOOL = FieldCodec.of(
            "bool",
            Boolean.class,
            (out, v) -> out.next(1).put((byte) (v ? 1 : 0)),
            in -> in.next(1).get() != 0);
    private static final FieldCodec STRING =
            FieldCodec.of("string", String.class, CdrWriter::string, CdrReader::string);

    private static final Map<Type, FieldCodec> PLAIN = Map.ofEntries(
            Map.entry(double.class, FLOAT64),
            Map.entry(Double.class, FLOAT64),
            Map.entry(float.class, FLOAT32),
            Map.entry(long.class, INT64),
            Map.entry(Long.class, INT64),
            Map.entry(int.class, INT32),
            Map.entry(Integer.class, INT32),
            Map.entry(short.class, INT16),
            Map.entry(byte.class, INT8),
            Map.entry(boolean.class, BOOL),
            Map.entry(String.class, STRING),
            Map.entry(
                    OptionalDouble.class,
                    FLOAT64.listed("[<=1]")
                            .converted(
                                    value -> ((OptionalDouble) value)
                                            .stream().boxed().toList(),
                                    items -> ((List<?>) items)
                                            .stream()
                                                    .mapToDouble(Double.class::cast)
                                                    .findFirst())),
            Map.entry(
                    OptionalInt.class,
                    INT32.listed("[<=1]")
                            .converted(
                                    value -> ((OptionalInt) value)
                                            .stream().boxed().toList(),
                                    items -> ((List<?>) items)
                                            .stream()
                                                    .mapToInt(Integer.class::cast)
                                                    .findFirst())));

    private FieldCodecs() {}

    static FieldCodec of(RecordComponent component, Set<MessageDialect> dialects) {
        if (component.getType().isArray()) {
            var length = component.getAnnotation(Ros.Length.class);
            return NumberArrays.of(
                    component.getType(), length == null ? OptionalInt.empty() : OptionalInt.of(length.value()));
        }
        var codec = of(component.getGenericType(), dialects);
        return component.isAnnotationPresent(Ros.Unsigned.class)
                ? new FieldCodec("u" + codec.type(), codec.definitions(), codec.writer(), codec.reader())
                : codec;
    }

    private static FieldCodec of(Type type, Set<MessageDialect> dialects) {
        var plain = PLAIN.get(type);
        if (plain != null) {
            return plain;
        }
        if (type instanceof ParameterizedType generic && generic.getRawType().equals(List.class)) {
            return of(generic.getActualTypeArguments()[0], dialects).listed("[]");
        }
        if (type instanceof ParameterizedType generic && generic.getRawType().equals(Optional.class)) {
            return of(generic.getActualTypeArguments()[0], dialects).optional();
        }
        if (type instanceof Class<?> named && named.isEnum()) {
            return byName(named);
        }
        if (type instanceof Class<?> named && named.isRecord()) {
            return new RecordLayout(named, dialects, List.of()).codec();
        }
        throw new IllegalArgumentException("No ROS 2 field stands for " + type);
    }

    /** An enum's constant goes by its name, so that adding one does not renumber old recordings. */
    private static FieldCodec byName(Class<?> enumType) {
        var constants = new HashMap<Object, Object>();
        for (var constant : enumType.getEnumConstants()) {
            constants.put(((Enum<?>) constant).name(), constant);
        }
        return STRING.converted(
                constant -> ((Enum<?>) constant).name(),
                name -> Optional.ofNullable(constants.get(name))
                        .orElseThrow(() ->
                                new MalformedMessageException("it names an unknown " + enumType.getSimpleName())));
    }
}
