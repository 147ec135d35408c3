package org.hotlap.messages;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Java record as a ROS 2 message type: its components in order, with their names in snake case. */
final class RecordLayout {
    private static final String OWN_PACKAGE = "hotlap_msgs";

    private final Class<?> type;
    private final Constructor<?> constructor;
    private final List<Member> fields = new ArrayList<>();
    private final Object[] givenArguments;

    private record Member(int index, String name, Field source, FieldCodec codec) {}

    /** A component of the same class as a given value is not written, and is read back as that value. */
    RecordLayout(Class<?> type, Set<MessageDialect> dialects, List<Object> given) {
        this.type = type;
        var components = type.getRecordComponents();
        givenArguments = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            var component = components[i];
            var value = given.stream().filter(component.getType()::isInstance).findFirst();
            var only = component.getAnnotation(Ros.Only.class);
            if (value.isPresent()) {
                givenArguments[i] = value.get();
            } else if (only != null && Collections.disjoint(List.of(only.value()), dialects)) {
                givenArguments[i] = Array.get(Array.newInstance(component.getType(), 1), 0);
            } else {
                String name = component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
                fields.add(new Member(i, name, source(component), FieldCodecs.of(component, dialects)));
            }
        }
        try {
            constructor = type.getDeclaredConstructor(
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    FieldCodec codec() {
        var definitions = new LinkedHashMap<String, String>();
        definitions.put(
                name(),
                fields.stream()
                        .map(f -> f.codec().type() + " " + f.name() + "\n")
                        .collect(Collectors.joining()));
        fields.forEach(field -> definitions.putAll(field.codec().definitions()));
        return new FieldCodec(name(), definitions, this::write, this::read);
    }

    /** Reading the field needs no generated code, as calling its accessor would. */
    private Field source(RecordComponent component) {
        try {
            var source = type.getDeclaredField(component.getName());
            source.setAccessible(true);
            return source;
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(e);
        }
    }

    private String name() {
        var outer = type.getEnclosingClass();
        var declared = outer == null ? null : outer.getAnnotation(Ros.InPackage.class);
        if (declared != null) {
            return declared.value() + "/" + type.getSimpleName();
        }
        return OWN_PACKAGE + "/" + (outer == null ? "" : outer.getSimpleName()) + type.getSimpleName();
    }

    private void write(CdrWriter out, Object value) {
        try {
            for (var field : fields) {
                // Nine fields in ten are doubles, which this spares their boxing.
                if (field.source().getType() == double.class) {
                    out.next(Double.BYTES).putDouble(field.source().getDouble(value));
                } else {
                    field.codec().writer().accept(out, field.source().get(value));
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Object read(CdrReader in) {
        var arguments = givenArguments.clone();
        for (var field : fields) {
            arguments[field.index()] = field.codec().reader().apply(in);
        }
        try {
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            throw new MalformedMessageException(
                    "it holds no valid " + type.getSimpleName() + " (" + e.getCause() + ")");
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
