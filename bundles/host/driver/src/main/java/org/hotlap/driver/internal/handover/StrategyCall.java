package org.hotlap.driver.internal.handover;

import org.hotlap.driver.internal.schedule.Job;
import org.hotlap.driver.journal.Answer;
import org.jspecify.annotations.Nullable;

/**
 * One call to a strategy instance.
 *
 * @param consumed null if no journal is kept
 */
record StrategyCall<I, O>(I input, long askedAt, Answer.@Nullable Consumed consumed, Job<O> job) {}
