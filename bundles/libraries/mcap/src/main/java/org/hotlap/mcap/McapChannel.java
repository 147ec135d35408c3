package org.hotlap.mcap;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A stream of messages of one type.
 *
 * @param encoding of its messages, such as {@code cdr}
 */
public record McapChannel(String topic, Schema schema, String encoding, Map<String, String> metadata) {
    public McapChannel {
        metadata = Collections.unmodifiableMap(new TreeMap<>(metadata));
    }
}
