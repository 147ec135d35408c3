package org.hotlap.messages;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Rewrites a message from one layout of its type into another, matching fields by name. Nesting does not count, so
 * {@code ws.front_left} is {@code ws_front_left}, and a message of one member is that member. A field without a match gets
 * its default value.
 */
final class Transcoder {
    private static final int MOST_FIELDS = 10_000;

    private final List<Leaf> from;
    private final List<Leaf> to;
    private final int[] sources;
    private final Map<String, Transcoder> items = new HashMap<>();

    /** A value or a list of them; or, without a primitive, a list of messages with these members. */
    private record Leaf(String name, Optional<Primitive> primitive, MessageField field, List<Leaf> members) {
        boolean isList() {
            return field.length() != MessageField.SINGLE;
        }

        boolean isBytes() {
            return isList() && primitive.filter(type -> type.bytes == 1).isPresent();
        }

        /** A byte cannot stand for a measurement, nor a text for a number. */
        boolean matches(Leaf other) {
            return name.equals(other.name)
                    && isList() == other.isList()
                    && isBytes() == other.isBytes()
                    && primitive.map(Primitive::isText).equals(other.primitive.map(Primitive::isText))
                    && !narrows(other)
                    && !other.narrows(this);
        }

        private boolean narrows(Leaf other) {
            return field.type().startsWith("float")
                    && other.primitive.filter(type -> type.bytes == 1).isPresent();
        }
    }

    Transcoder(Definition from, Definition to) {
        this(leaves(from), leaves(to));
    }

    private Transcoder(List<Leaf> from, List<Leaf> to) {
        this.from = from;
        this.to = to;
        sources = to.stream()
                .mapToInt(leaf -> IntStream.range(0, from.size())
                        .filter(i -> from.get(i).matches(leaf))
                        .findFirst()
                        .orElse(-1))
                .toArray();
        for (int i = 0; i < sources.length; i++) {
            if (sources[i] >= 0 && to.get(i).primitive().isEmpty()) {
                items.put(
                        to.get(i).name(),
                        new Transcoder(from.get(sources[i]).members(), to.get(i).members()));
            }
        }
    }

    /** The names of the fields that it writes, each with whether the layout that it reads has that field. */
    Map<String, Boolean> matches() {
        var matches = new LinkedHashMap<String, Boolean>();
        for (int i = 0; i < sources.length; i++) {
            matches.put(to.get(i).name(), sources[i] >= 0);
        }
        items.forEach((list, item) -> item.matches().forEach((name, found) -> matches.put(list + "_" + name, found)));
        return matches;
    }

    /** @throws MalformedMessageException if the bytes are too few or too many */
    ByteBuffer apply(ByteBuffer message) {
        var in = new CdrReader(message);
        var values = read(from, in);
        in.requireEnd();
        var out = new CdrWriter();
        write(values, out);
        return out.finish();
    }

    private static List<Object> read(List<Leaf> leaves, CdrReader in) {
        var values = new ArrayList<Object>(leaves.size());
        for (var leaf : leaves) {
            int count = leaf.field().count(in);
            if (leaf.isBytes()) {
                values.add(in.block(1, count));
                continue;
            }
            var list = new ArrayList<Object>();
            for (int i = 0; i < count; i++) {
                list.add(leaf.primitive().isPresent() ? leaf.primitive().get().read(in) : read(leaf.members(), in));
            }
            values.add(list);
        }
        return values;
    }

    private void write(List<?> values, CdrWriter out) {
        for (int i = 0; i < sources.length; i++) {
            var leaf = to.get(i);
            Object value = sources[i] < 0 || values.isEmpty() ? List.of() : values.get(sources[i]);
            int given = value instanceof ByteBuffer bytes ? bytes.remaining() : ((List<?>) value).size();
            int count = leaf.field().length() == MessageField.SEQUENCE
                    ? given
                    : Math.abs(leaf.field().length());
            if (leaf.field().length() == MessageField.SEQUENCE) {
                out.next(Integer.BYTES).putInt(count);
            }
            if (value instanceof ByteBuffer bytes) {
                out.block(1, count).put(bytes.limit(Math.min(given, count)));
            } else {
                for (int k = 0; k < count; k++) {
                    writeItem(leaf, k < given ? Optional.of(((List<?>) value).get(k)) : Optional.empty(), out);
                }
            }
        }
    }

    private void writeItem(Leaf leaf, Optional<Object> item, CdrWriter out) {
        if (leaf.primitive().isPresent()) {
            leaf.primitive().get().write(out, item.orElse(leaf.field().defaultValue()));
        } else {
            Objects.requireNonNullElseGet(items.get(leaf.name()), () -> new Transcoder(List.of(), leaf.members()))
                    .write((List<?>) item.orElse(List.of()), out);
        }
    }

    private static List<Leaf> leaves(Definition definition) {
        var leaves = new ArrayList<Leaf>();
        flatten(definition, definition.name(), "", 0, leaves, new AtomicInteger());
        return leaves;
    }

    private static void flatten(
            Definition definition, String type, String path, int depth, List<Leaf> leaves, AtomicInteger count) {
        var fields = definition.fieldsOf(type);
        if (fields.isEmpty()) {
            fields = List.of(new MessageField("uint8", "empty", MessageField.SINGLE, 0));
        }
        if (depth > Definition.MAX_DEPTH || count.addAndGet(fields.size()) > MOST_FIELDS) {
            throw new MalformedMessageException(
                    "its type is past the limit of " + MOST_FIELDS + " fields, or nested too deep");
        }
        for (var field : fields) {
            String name = path.isEmpty() ? field.name() : fields.size() == 1 ? path : path + "_" + field.name();
            var primitive = Primitive.named(field.type());
            if (primitive.isEmpty() && field.length() == MessageField.SINGLE) {
                flatten(definition, field.type(), name, depth + 1, leaves, count);
                continue;
            }
            var members = new ArrayList<Leaf>();
            if (primitive.isEmpty()) {
                flatten(definition, field.type(), "", depth + 1, members, count);
            }
            leaves.add(new Leaf(name, primitive, field, members));
        }
    }
}
