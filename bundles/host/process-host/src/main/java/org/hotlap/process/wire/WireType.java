package org.hotlap.process.wire;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;

/**
 * A type of the schema. Numbers are little-endian, and every length, count and index is an {@code int}.
 *
 * <p>Each type's {@code toString} is how the schema's text refers to it.
 */
public sealed interface WireType {
    /** A type that the schema defines by name. A later release may add members at its end. */
    sealed interface Named extends WireType {
        String name();

        /** As the schema's text lists them. */
        List<String> members();
    }

    /** The types that hold no other. */
    enum Basic implements WireType {
        /** One byte. */
        BOOL,
        /** Eight bytes; in Java an {@code int}. */
        INT,
        /** Eight bytes. */
        LONG,
        DOUBLE,
        /** A length, and as many bytes of UTF-8. */
        STRING,
        /** A count, and as many doubles. */
        DOUBLES,
        /** An offset into the shared memory, and a length in bytes. */
        SHARED_FLOATS,
        SHARED_BYTES;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A count, and the elements. */
    record ListOf(WireType element) implements WireType {
        @Override
        public String toString() {
            return "list<" + element + ">";
        }
    }

    /** A {@code bool}, and the value if that is true. */
    record OptionalOf(WireType value, Class<?> type) implements WireType {
        @Override
        public String toString() {
            return "optional<" + value + ">";
        }
    }

    /** A count, and each key before its value. */
    record MapOf(WireType key, WireType value) implements WireType {
        @Override
        public String toString() {
            return "map<" + key + "," + value + ">";
        }
    }

    /** The index of a constant. */
    record EnumOf(String name, List<Object> constants) implements Named {
        @Override
        public List<String> members() {
            return constants.stream()
                    .map(constant -> ((Enum<?>) constant).name())
                    .toList();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** The fields in order. */
    record RecordOf(String name, Class<?> type, List<Field> fields) implements Named {
        @Override
        public List<String> members() {
            return fields.stream()
                    .map(field -> field.name() + ":" + field.type())
                    .toList();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A record's component, named in snake case. */
    record Field(String name, WireType type, Method accessor) {}

    /** The index of an alternative, and its value. */
    record UnionOf(String name, List<RecordOf> alternatives) implements Named {
        @Override
        public List<String> members() {
            return alternatives.stream().map(RecordOf::name).toList();
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
