package org.hotlap.link.internal.monitor;

import java.util.stream.Stream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** The link's recent faults and warnings. Any thread may add to it. */
public final class LinkDiagnostics {
    /** How long one is kept after it was last found, in seconds, so that one which comes and goes does not flutter. */
    private static final double QUIET = 1;

    private static final int MOST = 40;
    private static final int LONGEST_REASON = 300;

    private final DoubleSupplier clock;
    private final Map<String, Trouble> bySubject = new LinkedHashMap<>();

    private record Trouble(boolean stops, String reason, double until) {}

    public LinkDiagnostics(DoubleSupplier clock) {
        this.clock = clock;
    }

    /** A fault that stops the car. While a subject is in trouble, its first reason stands. */
    public void stop(String subject, String reason) {
        add(true, subject, reason);
    }

    public void warn(String subject, String reason) {
        add(false, subject, reason);
    }

    public List<String> stops() {
        return reasons(true);
    }

    public List<String> warnings() {
        return reasons(false);
    }

    /** The stops, and then the warnings. */
    public List<String> all() {
        return Stream.concat(stops().stream(), warnings().stream()).toList();
    }

    private synchronized void add(boolean stops, String subject, String reason) {
        String key = stops + subject;
        var earlier = bySubject.get(key);
        if (earlier != null || stops || bySubject.size() < MOST) {
            String words =
                    earlier != null ? earlier.reason() : reason.substring(0, Math.min(reason.length(), LONGEST_REASON));
            bySubject.put(key, new Trouble(stops, words, clock.getAsDouble() + QUIET));
        }
    }

    private synchronized List<String> reasons(boolean stops) {
        if (bySubject.isEmpty()) {
            return List.of();
        }
        double now = clock.getAsDouble();
        bySubject.values().removeIf(trouble -> trouble.until() < now);
        return bySubject.values().stream()
                .filter(t -> t.stops() == stops)
                .map(Trouble::reason)
                .toList();
    }
}
