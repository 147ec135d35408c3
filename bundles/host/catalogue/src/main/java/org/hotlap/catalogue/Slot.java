package org.hotlap.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hotlap.api.Controller;
import org.hotlap.api.Detector;
import org.hotlap.api.Estimator;
import org.hotlap.api.Localizer;
import org.hotlap.api.Planner;
import org.hotlap.api.Predictor;
import org.hotlap.api.Stage;
import org.hotlap.api.Tracker;

/**
 * The table of slots, in the order of the pipeline. Profiles, swaps, status, the schema, recordings and templates
 * derive from it.
 */
@SuppressWarnings("ImmutableEnumChecker") // the lists are made by List.of
public enum Slot {
    LOCALIZER(
            "localizer",
            Localizer.class,
            "truth",
            List.of("ekf"),
            new SlotTiming(1, 0, 2, 3_000_000, 0, 50, 1, 15, true)),
    ESTIMATOR("estimator", Estimator.class, "online", List.of(), new SlotTiming(4, 4, 4, 0, 0, 3, 1, 80, true)),
    DETECTOR("detectors", Detector.class, "truth", List.of(), new SlotTiming(5, 30, 20, 0, 0, 2, 5, 120, true)),
    TRACKER("tracker", Tracker.class, "truth", List.of("kf"), new SlotTiming(4, 4, 4, 0, 0, 10, 1, 80, true)),
    PREDICTOR("predictor", Predictor.class, "learned", List.of("road"), new SlotTiming(4, 4, 4, 0, 0, 3, 25, 80, true)),
    PLANNER(
            "planner",
            Planner.class,
            "candidates",
            List.of("candidates", "lanes"),
            new SlotTiming(4, 4, 4, 0, 1, 3, 5, 30, false)),
    CONTROLLER(
            "controller",
            Controller.class,
            "lqr",
            List.of("lqr", "purepursuit"),
            new SlotTiming(1, 0, 2, 5_000_000, 0, 10, 5, 20, false));

    /** The name of the strategies that pass on the simulator's own knowledge. */
    public static final String TRUTH = "truth";

    public static final List<Slot> ALL = List.of(values());

    /** The {@link #key} of every slot. */
    public static final List<String> KEYS = ALL.stream().map(Slot::key).toList();

    private final String key;
    private final Class<? extends Stage> type;
    private final String standard;
    private final List<String> fallbacks;
    private final SlotTiming timing;

    Slot(String key, Class<? extends Stage> type, String standard, List<String> fallbacks, SlotTiming timing) {
        this.key = key;
        this.type = type;
        this.standard = standard;
        this.fallbacks = fallbacks;
        this.timing = timing;
    }

    public static Optional<Slot> withKey(String key) {
        return ALL.stream().filter(slot -> slot.key.equals(key)).findFirst();
    }

    /** The interface that its strategies implement. */
    public Class<? extends Stage> type() {
        return type;
    }

    /** Its name in results and messages. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its key in profiles and swaps, which is a plural if it takes several strategies. */
    public String key() {
        return key;
    }

    /** Whether any number of strategies fill it side by side. */
    public boolean takesSeveral() {
        return !key.equals(word());
    }

    /** The strategy that fills it where a profile names none. */
    public String standard() {
        return standard;
    }

    public SlotTiming timing() {
        return timing;
    }

    /** The strategies that can stand behind this one where a profile names no fallback, the best first. */
    public List<String> fallbacksFor(String strategy) {
        return fallbacks.stream()
                .filter(name -> !name.equals(strategy) && !strategy.equals(TRUTH))
                .toList();
    }
}
