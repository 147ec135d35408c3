package org.hotlap.slots;

import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.schedule.Job;
import org.jspecify.annotations.Nullable;

/**
 * One call to a strategy instance.
 *
 * @param consumed null if no journal is kept
 */
record StrategyCall<I, O>(I input, long askedAt, Answer.@Nullable Consumed consumed, Job<O> job) {}
