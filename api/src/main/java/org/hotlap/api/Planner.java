package org.hotlap.api;

import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.osgi.annotation.versioning.ConsumerType;

/** Decides where to drive over the next seconds, 25 times a second. */
@ConsumerType
public interface Planner extends Stage {
    /** A plan that starts at or beside the car and obeys the situation's orders. */
    Plan plan(Situation situation);
}
