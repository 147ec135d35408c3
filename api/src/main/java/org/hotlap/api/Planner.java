package org.hotlap.api;

import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.osgi.annotation.versioning.ConsumerType;

/** Decides where to drive over the next seconds, 25 times a second. */
@ConsumerType
public interface Planner extends Stage {
    /** A plan that starts at or beside the car and obeys the situation's orders. */
    Plan plan(Situation situation);

    /**
     * Called in place of {@link #plan} while the planner is a fallback that is not in charge. The car does not follow
     * the answer, so a planner may leave out its search for manoeuvres. It must keep up to date whatever it needs to take
     * over, and the answer must pass the same checks.
     */
    default Plan standBy(Situation situation) {
        return plan(situation);
    }
}
