package org.hotlap.messages;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * How a Java value stands in a message.
 *
 * @param type as a message definition spells it
 * @param definitions the fields of each message type that it holds, by the type's name
 */
record FieldCodec(
        String type,
        Map<String, String> definitions,
        BiConsumer<CdrWriter, Object> writer,
        Function<CdrReader, Object> reader) {

    static <T> FieldCodec of(
            String type, Class<T> boxed, BiConsumer<CdrWriter, T> writer, Function<CdrReader, T> reader) {
        return new FieldCodec(type, Map.of(), (out, value) -> writer.accept(out, boxed.cast(value)), reader::apply);
    }

    /** The same bytes, standing for another kind of Java value. */
    FieldCodec converted(UnaryOperator<Object> toWire, UnaryOperator<Object> fromWire) {
        return new FieldCodec(
                type, definitions, (out, value) -> writer.accept(out, toWire.apply(value)), reader.andThen(fromWire));
    }

    /** A list of such values; the bound is {@code []} or such as {@code [<=1]}. */
    FieldCodec listed(String bound) {
        return new FieldCodec(
                type + bound,
                definitions,
                (out, value) -> {
                    var items = (Collection<?>) value;
                    out.next(Integer.BYTES).putInt(items.size());
                    items.forEach(item -> writer.accept(out, item));
                },
                in -> {
                    var items = new ArrayList<>();
                    for (int left = in.length(); left > 0; left--) {
                        items.add(reader.apply(in));
                    }
                    return items;
                });
    }

    /** An {@link Optional} of such a value, as a list of at most one. */
    FieldCodec optional() {
        return listed("[<=1]")
                .converted(
                        value -> ((Optional<?>) value).map(List::of).orElse(List.of()),
                        items -> ((List<?>) items).stream().findFirst());
    }
}
