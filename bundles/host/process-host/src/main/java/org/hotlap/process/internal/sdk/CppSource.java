package org.hotlap.process.internal.sdk;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hotlap.catalogue.Slot;
import org.hotlap.process.wire.Schema;
import org.hotlap.process.wire.WireType;
import org.hotlap.process.wire.WireType.Basic;
import org.hotlap.process.wire.WireType.RecordOf;

/** The schema as C++ types. The library's {@code wire.hpp} derives the encoding from each record's {@code fields}. */
final class CppSource {
    private static final SourceTemplate TEMPLATE = new SourceTemplate(
            "cpp.txt", "and auto delete friend inline namespace not operator or register signed template union using");

    private CppSource() {}

    static String messages() {
        return TEMPLATE.section("messages.hpp")
                .formatted(Schema.CURRENT.text(), joined(Schema.CURRENT.types(), "\n", CppSource::definition));
    }

    static String stages() {
        return TEMPLATE.section("stages.hpp").formatted(joined(Slot.ALL, "\n", slot -> filled("stage", slot)));
    }

    static String calls() {
        return TEMPLATE.section("stages.cpp").formatted(joined(Slot.ALL, "\n", slot -> filled("call", slot)));
    }

    private static String filled(String section, Slot slot) {
        var call = Schema.CURRENT.call(slot);
        return TEMPLATE.section(section)
                .formatted(
                        slot.type().getSimpleName(),
                        slot.word(),
                        Schema.snakeCase(call.method().getName()),
                        call.method().getParameters()[0].getName(),
                        name(call.input()),
                        name(call.output()));
    }

    private static String definition(WireType.Named type) {
        if (type instanceof RecordOf record) {
            return TEMPLATE.section("record")
                    .formatted(
                            record.type().getCanonicalName(),
                            record,
                            joined(
                                    record.fields(),
                                    "",
                                    field -> "    " + name(field.type()) + " " + name(field) + "{};\n"),
                            TEMPLATE.section(record.name()),
                            joined(record.fields(), ", ", field -> "self." + name(field)));
        }
        String members = String.join(", ", type.members());
        return type instanceof WireType.UnionOf
                ? "using " + type + " = std::variant<" + members + ">;\n"
                : "enum class " + type + " : std::int32_t { " + members + " };\n";
    }

    private static String name(WireType.Field field) {
        return TEMPLATE.identifier(field.name());
    }

    private static String name(WireType type) {
        if (type instanceof Basic basic) {
            return switch (basic) {
                case BOOL -> "bool";
                case INT -> "int";
                case LONG -> "std::int64_t";
                case DOUBLE -> "double";
                case STRING -> "std::string";
                case DOUBLES -> "std::vector<double>";
                case SHARED_FLOATS -> "SharedArray<float>";
                case SHARED_BYTES -> "SharedArray<std::uint8_t>";
            };
        } else if (type instanceof WireType.ListOf list) {
            return "std::vector<" + name(list.element()) + ">";
        } else if (type instanceof WireType.OptionalOf optional) {
            return "std::optional<" + name(optional.value()) + ">";
        } else if (type instanceof WireType.MapOf map) {
            return "std::map<" + name(map.key()) + ", " + name(map.value()) + ">";
        }
        return type.toString();
    }

    private static <T> String joined(List<T> items, String between, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(between));
    }
}
