package org.hotlap.campaign.internal.crew;

import java.util.Iterator;
import java.util.function.BiConsumer;
import org.hotlap.campaign.internal.plan.Heat;

/** Somewhere to run races. */
public interface Crew {
    /** Runs them all, in any order, and hands on each result or failure as it comes, one at a time. */
    void race(Iterator<Heat> heats, BiConsumer<Heat, Reply> done);
}
