package org.hotlap.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The OSGi service that a strategy bundle registers: {@code @Component(service = Strategy.class)}.
 *
 * @param <T> the slot that it fills
 */
@ConsumerType
public interface Strategy<T extends Stage> {
    /** The name by which profiles ask for it, such as {@code lqr}. */
    String name();

    /** One of {@code Localizer}, {@code Estimator}, {@code Detector}, {@code Tracker}, {@code Predictor}, {@code Planner} and {@code Controller}. */
    Class<T> slot();

    /** One line for the listing. */
    String summary();

    /** All that a profile may set. Validation, the listing and the reference derive from this. */
    default List<Setting<?>> settings() {
        return List.of();
    }

    /** Whether this planner's plans carry inputs, or this controller cannot do without them. */
    default boolean usesPlannedInputs() {
        return false;
    }

    /**
     * Makes the instance for one car. It may take its time: the host never calls it on the control thread.
     *
     * @throws BadInputException if the settings cannot work together
     * @throws MissingLibraryException if a system library is absent
     */
    T create(Setup setup, Settings settings);
}
