package org.hotlap.catalogue;

import java.util.List;
import java.util.Locale;
import org.hotlap.api.Controller;
import org.hotlap.api.Detector;
import org.hotlap.api.Localizer;
import org.hotlap.api.Planner;
import org.hotlap.api.Stage;
import org.hotlap.api.Tracker;

/** A place in a car's loop that a strategy fills. */
public enum Slot {
    LOCALIZER(Localizer.class, "truth", List.of("ekf")),
    DETECTOR(Detector.class, "truth", List.of()),
    TRACKER(Tracker.class, "truth", List.of("kf")),
    PLANNER(Planner.class, "candidates", List.of("candidates", "lanes")),
    CONTROLLER(Controller.class, "lqr", List.of("lqr", "purepursuit"));

    /** The name of the strategies that pass on the simulator's own knowledge. */
    public static final String TRUTH = "truth";

    private final Class<? extends Stage> type;
    private final String standard;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> fallbacks;

    Slot(Class<? extends Stage> type, String standard, List<String> fallbacks) {
        this.type = type;
        this.standard = standard;
        this.fallbacks = fallbacks;
    }

    /** The interface that its strategies implement. */
    public Class<? extends Stage> type() {
        return type;
    }

    /** Its name in profiles, results and messages. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The strategy that fills it where a profile names none. */
    public String standard() {
        return standard;
    }

    /** The strategies that can stand behind this one where a profile names no fallback, the best first. */
    List<String> fallbacksFor(String strategy) {
        return fallbacks.stream()
                .filter(name -> !name.equals(strategy) && !strategy.equals(TRUTH))
                .toList();
    }
}
