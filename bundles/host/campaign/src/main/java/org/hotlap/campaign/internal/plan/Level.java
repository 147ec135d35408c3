package org.hotlap.campaign.internal.plan;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hotlap.files.Node;
import org.hotlap.files.Numerals;

/**
 * One value of a key that is varied.
 *
 * @param label what results call it: a number, a text, or lists and maps of those
 * @param values what it sets, by option or path
 */
record Level(Object label, Map<String, Node> values, Node place) {
    static Level of(String key, Node value) {
        return new Level(typed(value), Map.of(key, value), value);
    }

    static Level of(String key, BigDecimal number, Node place) {
        return of(key, place.replacedBy(number.stripTrailingZeros().toPlainString()));
    }

    /** A case that sets any number of keys together. */
    static Level named(String name, Node values) {
        values.allowOnly(values.entries().keySet());
        return new Level(name, values.entries(), values);
    }

    boolean sets(String key) {
        return values.containsKey(key);
    }

    private static Object typed(Node value) {
        if (value.isMapping()) {
            var entries = new LinkedHashMap<String, Object>();
            value.entries().forEach((key, inner) -> entries.put(key, typed(inner)));
            return entries;
        } else if (value.isList()) {
            return value.items().stream().map(Level::typed).toList();
        } else if (value.word().matches("-?\\d{1,18}")) {
            return Long.valueOf(value.word());
        }
        var number = Numerals.parse(value.text(), ',');
        return number.isPresent() ? (Object) number.getAsDouble() : value.text();
    }
}
