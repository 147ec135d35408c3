package org.hotlap.process.internal.sdk;

import java.lang.reflect.Constructor;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.catalogue.Slot;
import org.hotlap.process.wire.Schema;
import org.hotlap.process.wire.WireType;
import org.hotlap.process.wire.WireType.Basic;
import org.hotlap.process.wire.WireType.RecordOf;

/** The schema as Python types. The library's {@code wire.py} derives the encoding from their annotations. */
final class PythonSource {
    private static final SourceTemplate TEMPLATE = new SourceTemplate(
            "python.txt", "and as async await def del except from global in is lambda not or pass raise with yield");

    private PythonSource() {}

    static String messages() {
        return TEMPLATE.section("messages.py").formatted(Schema.CURRENT.text())
                + Schema.CURRENT.types().stream()
                        .map(type -> "\n\n" + definition(type))
                        .collect(Collectors.joining());
    }

    static String stages() {
        return TEMPLATE.section("stages.py")
                + Slot.ALL.stream().map(PythonSource::stage).collect(Collectors.joining());
    }

    private static String stage(Slot slot) {
        var call = Schema.CURRENT.call(slot);
        return TEMPLATE.section("stage")
                .formatted(
                        slot.type().getSimpleName(),
                        slot.word(),
                        Schema.snakeCase(call.method().getName()),
                        call.method().getParameters()[0].getName(),
                        annotation(call.input(), "messages."),
                        annotation(call.output(), "messages."));
    }

    private static String definition(WireType.Named type) {
        if (type instanceof RecordOf record) {
            return record(record);
        } else if (type instanceof WireType.UnionOf) {
            return type + " = " + String.join(" | ", type.members()) + "\n";
        }
        return IntStream.range(0, type.members().size())
                .mapToObj(i -> "    " + type.members().get(i) + " = " + i + "\n")
                .collect(Collectors.joining("", "class " + type + "(OpenEnum):\n", ""));
    }

    private static String record(RecordOf record) {
        var text = new StringBuilder("class " + record + "(NamedTuple):\n");
        text.append("    \"\"\"As `" + record.type().getCanonicalName() + "`.\"\"\"\n\n");
        int required = required(record);
        for (int i = 0; i < record.fields().size(); i++) {
            var field = record.fields().get(i);
            text.append("    " + TEMPLATE.identifier(field.name()) + ": " + annotation(field.type(), ""));
            text.append(i < required ? "\n" : " = " + emptyValue(field.type()).orElseThrow() + "\n");
        }
        return text + TEMPLATE.section(record.name());
    }

    /** The last fields may be left out where they are optional, or where an earlier constructor does without them. */
    private static int required(RecordOf record) {
        int fewest = Stream.of(record.type().getConstructors())
                .mapToInt(Constructor::getParameterCount)
                .min()
                .orElseThrow();
        int required = record.fields().size();
        while (required > 0) {
            var last = record.fields().get(required - 1).type();
            if (emptyValue(last).isEmpty() || (required <= fewest && !(last instanceof WireType.OptionalOf))) {
                break;
            }
            required--;
        }
        return required;
    }

    private static Optional<String> emptyValue(WireType type) {
        if (type instanceof WireType.OptionalOf) {
            return Optional.of("None");
        } else if (type instanceof WireType.ListOf) {
            return Optional.of("()");
        } else if (type.equals(Basic.BOOL)) {
            return Optional.of("False");
        }
        return type.equals(Basic.DOUBLE) || type.equals(Basic.INT) ? Optional.of("0") : Optional.empty();
    }

    private static String annotation(WireType type, String module) {
        if (type instanceof Basic basic) {
            return switch (basic) {
                case BOOL -> "bool";
                case INT, LONG -> "int";
                case DOUBLE -> "float";
                case STRING -> "str";
                case DOUBLES -> "Sequence[float]";
                case SHARED_FLOATS -> module + "SharedFloats";
                case SHARED_BYTES -> module + "SharedBytes";
            };
        } else if (type instanceof WireType.ListOf list) {
            return "Sequence[" + annotation(list.element(), module) + "]";
        } else if (type instanceof WireType.OptionalOf optional) {
            return annotation(optional.value(), module) + " | None";
        } else if (type instanceof WireType.MapOf map) {
            return "Mapping[" + annotation(map.key(), module) + ", " + annotation(map.value(), module) + "]";
        }
        return module + type;
    }
}
