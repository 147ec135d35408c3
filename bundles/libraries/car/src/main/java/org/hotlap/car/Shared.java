package org.hotlap.car;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Keeps one of each immutable table for as long as it is in use. All strategies of all cars then read the same
 * memory, and only the first has to wait for it to be made. No caller waits for another.
 */
public final class Shared<K, V> {
    private final Map<K, WeakReference<V>> made = new ConcurrentHashMap<>();
    private final Function<K, V> maker;

    public Shared(Function<K, V> maker) {
        this.maker = maker;
    }

    public V of(K key) {

        var known = made.get(key);
        V table = known == null ? null : known.get();
        if (table == null) {
            made.values().removeIf(unused -> unused.refersTo(null));
            table = maker.apply(key);
            made.put(key, new WeakReference<>(table));
        }
        return table;
    }
}
