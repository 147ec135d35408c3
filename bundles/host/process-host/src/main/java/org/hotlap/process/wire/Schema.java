package org.hotlap.process.wire;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.TrueState;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.catalogue.Slot;
import org.hotlap.process.messages.GymRequest;
import org.hotlap.process.messages.GymResult;
import org.hotlap.process.messages.Hello;
import org.hotlap.process.messages.Outcome;
import org.hotlap.process.messages.Ready;
import org.hotlap.process.messages.Start;
import org.hotlap.process.wire.WireType.Basic;
import org.hotlap.process.wire.WireType.Named;
import org.hotlap.process.wire.WireType.RecordOf;

/** The messages between Hotlap and other processes. They follow from the table of slots and the API's records. */
public final class Schema {
    /** Changes with the encoding. Types may gain members within a format. */
    public static final int FORMAT = 1;

    /** {@link Reading} is not sealed, so its records are listed. Add new ones at the end. */
    private static final List<Class<?>> READINGS = List.of(
            Cloud.class,
            Image.class,
            ObjectList.class,
            Gnss.class,
            Heading.class,
            Imu.class,
            Wheels.class,
            Chassis.class,
            TrueState.class);

    private static final Map<Type, WireType> SIMPLE = Map.ofEntries(
            Map.entry(boolean.class, Basic.BOOL),
            Map.entry(Boolean.class, Basic.BOOL),
            Map.entry(int.class, Basic.INT),
            Map.entry(Integer.class, Basic.INT),
            Map.entry(long.class, Basic.LONG),
            Map.entry(double.class, Basic.DOUBLE),
            Map.entry(Double.class, Basic.DOUBLE),
            Map.entry(String.class, Basic.STRING),
            Map.entry(double[].class, Basic.DOUBLES),
            Map.entry(float[].class, Basic.SHARED_FLOATS),
            Map.entry(byte[].class, Basic.SHARED_BYTES),
            Map.entry(OptionalDouble.class, new WireType.OptionalOf(Basic.DOUBLE, OptionalDouble.class)),
            Map.entry(OptionalInt.class, new WireType.OptionalOf(Basic.INT, OptionalInt.class)));

    public static final Schema CURRENT = new Schema();

    private final Map<Class<?>, Named> named = new LinkedHashMap<>();
    private final Map<Slot, Call> calls = new EnumMap<>(Slot.class);

    /** The one method by which a slot's strategies are called. */
    public record Call(Method method, WireType input, WireType output) {}

    private Schema() {
        for (var slot : Slot.ALL) {
            var methods = Stream.of(slot.type().getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers())
                            && !method.getName().equals("reads"))
                    .toList();
            if (methods.size() != 1 || methods.get(0).getParameterCount() != 1) {
                throw new IllegalStateException(slot.type() + " needs one method with one parameter, besides reads");
            }
            var method = methods.get(0);
            calls.put(
                    slot,
                    new Call(method, add(method.getGenericParameterTypes()[0]), add(method.getGenericReturnType())));
        }
        List.of(Hello.class, Start.class, Ready.class, Outcome.class, GymRequest.class, GymResult.class)
                .forEach(this::add);
    }

    /** Each after those that it holds. */
    public List<Named> types() {
        return List.copyOf(named.values());
    }

    public Named type(Class<?> type) {
        return Objects.requireNonNull(named.get(type), type::getName);
    }

    public Call call(Slot slot) {
        return Objects.requireNonNull(calls.get(slot));
    }

    /** The format, and then a line for each type and slot: its kind, its name and its members. */
    public String text() {
        var lines = new ArrayList<>(List.of("format " + FORMAT));
        named.values().forEach(type -> lines.add(kind(type) + " " + type + " " + String.join(" ", type.members())));
        calls.forEach((slot, call) -> lines.add("slot " + slot.word() + " " + call.input() + " " + call.output()));
        return String.join("\n", lines) + "\n";
    }

    public static String snakeCase(String name) {
        return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }

    private static String kind(Named type) {
        return type instanceof RecordOf ? "record" : type instanceof WireType.EnumOf ? "enum" : "union";
    }

    private WireType add(Type type) {
        if (type instanceof ParameterizedType generic) {
            var arguments =
                    Stream.of(generic.getActualTypeArguments()).map(this::add).toList();
            if (generic.getRawType().equals(List.class)) {
                return new WireType.ListOf(arguments.get(0));
            } else if (generic.getRawType().equals(Optional.class)) {
                return new WireType.OptionalOf(arguments.get(0), Optional.class);
            } else if (generic.getRawType().equals(Map.class)) {
                return new WireType.MapOf(arguments.get(0), arguments.get(1));
            }
        }
        var simple = SIMPLE.get(type);
        if (simple != null) {
            return simple;
        } else if (!(type instanceof Class<?> plain)) {
            throw new IllegalStateException("The schema has no encoding for " + type);
        } else {
            if (!named.containsKey(plain)) {
                named.put(plain, define(plain));
            }
            return type(plain);
        }
    }

    private Named define(Class<?> type) {
        var outer = type.getEnclosingClass();
        String name = (outer == null ? "" : outer.getSimpleName()) + type.getSimpleName();
        if (type.isEnum()) {
            return new WireType.EnumOf(name, List.of((Object[]) type.getEnumConstants()));
        } else if (type.isRecord()) {
            return new RecordOf(
                    name,
                    type,
                    Stream.of(type.getRecordComponents())
                            .map(part -> new WireType.Field(
                                    snakeCase(part.getName()), add(part.getGenericType()), part.getAccessor()))
                            .toList());
        }
        var alternatives = (type.isSealed() ? List.<Class<?>>of(type.getPermittedSubclasses()) : READINGS)
                .stream().filter(type::isAssignableFrom).toList();
        if (alternatives.isEmpty()) {
            throw new IllegalStateException("The schema has no encoding for " + type);
        }
        return new WireType.UnionOf(
                name, alternatives.stream().map(one -> (RecordOf) add(one)).toList());
    }
}
