package org.hotlap.driver.internal.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.driver.internal.handover.Logbook;
import org.hotlap.driver.journal.DriverEvent;

/** The concerns that hold. Each is reported when it is first raised, and again once it has been quiet for a while. */
final class Concerns {
    private final Logbook logbook;
    private final Map<Concern, Double> until = new LinkedHashMap<>();

    Concerns(Logbook logbook) {
        this.logbook = logbook;
    }

    /** Has a concern hold for so many seconds from now, so that one which comes and goes does not flutter. */
    void raise(Concern concern, double seconds) {
        if (until.put(concern, logbook.time() + seconds) == null) {
            logbook.report(concern.response().kind(), concern.reason());
        }
    }

    /** Has a concern hold until it is released: a broken part looks well again once nothing is asked of it. */
    void hold(Concern concern) {
        raise(concern, Double.POSITIVE_INFINITY);
    }

    boolean holds(Concern concern) {
        return until.containsKey(concern);
    }

    /** Lets those that are held lapse. */
    void release() {
        until.replaceAll((concern, end) -> Double.isInfinite(end) ? Double.NEGATIVE_INFINITY : end);
    }

    /** Drops those that have lapsed, and gives the strongest response to the rest. */
    Concern.Response settle() {
        var strongest = Concern.Response.CARRY_ON;
        if (until.isEmpty()) {
            return strongest;
        }
        for (var all = until.entrySet().iterator(); all.hasNext(); ) {
            var entry = all.next();
            var concern = entry.getKey();
            if (entry.getValue() < logbook.time()) {
                all.remove();
                logbook.report(DriverEvent.Kind.CLEARED, concern.reason());
            } else if (concern.response().compareTo(strongest) > 0) {
                strongest = concern.response();
            }
        }
        return strongest;
    }

    List<String> reasons() {
        return until.keySet().stream().map(Concern::reason).toList();
    }
}
