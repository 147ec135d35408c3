package org.hotlap.process.wire;

import java.net.ProtocolException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How much of the schema the other process knows. One that was built for an earlier release knows the first members of
 * each type, and is sent only those.
 */
final class PeerSchema {
    /** A line's kind and name. */
    private static final int HEAD_WORDS = 2;

    private final Map<String, Integer> known = new HashMap<>();

    /** A peer that knows everything. */
    PeerSchema() {}

    PeerSchema(String text) throws ProtocolException {
        var own = Schema.CURRENT.text().lines().toList();
        if (!text.startsWith(own.get(0) + "\n")) {
            throw mismatch(text.lines().findFirst().orElse(""));
        }
        for (String line : text.lines().skip(1).toList()) {
            var words = List.of(line.split(" ", -1));
            if (words.size() < HEAD_WORDS || own.stream().noneMatch(mine -> (mine + " ").startsWith(line + " "))) {
                throw mismatch(String.join(" ", words.subList(0, Math.min(words.size(), HEAD_WORDS))));
            }
            known.put(words.get(1), words.size() - HEAD_WORDS);
        }
    }

    /** How many of a type's members it knows. */
    int members(WireType.Named type, int all) {
        return known.getOrDefault(type.name(), all);
    }

    private static ProtocolException mismatch(String what) {
        return new ProtocolException("was built for a later Hotlap, whose \"" + what
                + "\" differs. Build it with the library in this Hotlap's sdk folder");
    }
}
