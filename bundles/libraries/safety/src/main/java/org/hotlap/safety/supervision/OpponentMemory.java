package org.hotlap.safety.supervision;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.perception.Opponent;
import org.hotlap.safety.Extrapolation;

/** Carries on, for a moment, a car that the tracker has lost. */
public final class OpponentMemory {
    /** A car that was tracked for at least the first time is kept for the second, in seconds. Ghosts are briefer. */
    private static final double ESTABLISHED = 1;

    private static final double KEPT = 0.8;
    /** Another track within this many metres is the same car under a new id. */
    private static final double SAME_CAR = 4;

    private record Entry(Opponent car, double firstSeen, double lastSeen) {}

    private final Map<Integer, Entry> entries = new LinkedHashMap<>();

    /** Those tracked, and after them those that have just been lost. */
    public List<Opponent> withLost(List<Opponent> tracked, double time) {
        for (var car : tracked) {
            var before = entries.get(car.id());
            entries.put(car.id(), new Entry(car, before == null ? time : before.firstSeen(), time));
        }
        if (entries.size() == tracked.size()) {
            return tracked;
        }
        var all = new ArrayList<>(tracked);
        for (var each = entries.values().iterator(); each.hasNext(); ) {
            var entry = each.next();
            double unseen = time - entry.lastSeen();
            if (unseen > 0) {
                var guess = Extrapolation.advance(entry.car(), unseen);
                if (unseen > KEPT
                        || entry.lastSeen() - entry.firstSeen() < ESTABLISHED
                        || tracked.stream()
                                .anyMatch(car -> Math.hypot(car.x() - guess.x(), car.y() - guess.y()) < SAME_CAR)) {
                    each.remove();
                } else {
                    all.add(guess);
                }
            }
        }
        return all;
    }
}
