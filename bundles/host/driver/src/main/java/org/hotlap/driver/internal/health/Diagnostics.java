package org.hotlap.driver.internal.health;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.slots.DriverLog;
import org.hotlap.slots.journal.DriverEvent;

/** The active diagnostics. Each is reported when it is first raised, and again when it clears. */
public final class Diagnostics {
    private final DriverLog log;
    private final Map<Diagnostic, Double> until = new LinkedHashMap<>();

    public Diagnostics(DriverLog log) {
        this.log = log;
    }

    /** Has a diagnostic hold for so many seconds from now, so that one which comes and goes does not flutter. */
    public void raise(Diagnostic diagnostic, double seconds) {
        if (until.put(diagnostic, log.time() + seconds) == null) {
            log.report(diagnostic.response().kind(), diagnostic.reason());
        }
    }

    /** Has a diagnostic hold until it is released: a broken part looks well again once nothing is asked of it. */
    public void hold(Diagnostic diagnostic) {
        raise(diagnostic, Double.POSITIVE_INFINITY);
    }

    public boolean holds(Diagnostic diagnostic) {
        return until.containsKey(diagnostic);
    }

    /** Lets those that are held lapse. */
    public void release() {
        until.replaceAll((diagnostic, end) -> Double.isInfinite(end) ? Double.NEGATIVE_INFINITY : end);
    }

    /** Drops those that have lapsed, and gives the strongest response to the rest. */
    public Diagnostic.Response settle() {
        var strongest = Diagnostic.Response.CARRY_ON;
        if (until.isEmpty()) {
            return strongest;
        }
        for (var all = until.entrySet().iterator(); all.hasNext(); ) {
            var entry = all.next();
            var diagnostic = entry.getKey();
            if (entry.getValue() < log.time()) {
                all.remove();
                log.report(DriverEvent.Kind.CLEARED, diagnostic.reason());
            } else if (diagnostic.response().compareTo(strongest) > 0) {
                strongest = diagnostic.response();
            }
        }
        return strongest;
    }

    public List<String> reasons() {
        return until.keySet().stream().map(Diagnostic::reason).toList();
    }
}
