package org.hotlap.link.internal.monitor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** The link's recent faults and warnings. Any thread may add to it. */
public final class LinkDiagnostics {
    /** How long one is kept after it was last found, in seconds, so that an intermittent one is reported steadily. */
    private static final double HOLD_TIME = 1;

    private static final int MOST = 40;
    private static final int LONGEST_REASON = 300;

    private final DoubleSupplier clock;
    private final Map<String, Entry> bySubject = new LinkedHashMap<>();

    private record Entry(boolean stops, String reason, double until) {}

    public LinkDiagnostics(DoubleSupplier clock) {
        this.clock = clock;
    }

    /** A fault that stops the car. While a subject has a fault, its first reason is kept. */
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
            bySubject.put(key, new Entry(stops, words, clock.getAsDouble() + HOLD_TIME));
        }
    }

    private synchronized List<String> reasons(boolean stops) {
        if (bySubject.isEmpty()) {
            return List.of();
        }
        double now = clock.getAsDouble();
        bySubject.values().removeIf(entry -> entry.until() < now);
        return bySubject.values().stream()
                .filter(t -> t.stops() == stops)
                .map(Entry::reason)
                .toList();
    }
}
