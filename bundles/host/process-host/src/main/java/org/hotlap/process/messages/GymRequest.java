package org.hotlap.process.messages;

import java.util.List;
import java.util.OptionalDouble;

/** What the Gymnasium environment asks of {@code hotlap gym}. */
public sealed interface GymRequest {
    /**
     * Answered by a {@link GymResult}.
     *
     * @param resets the environments that start again, in place of taking their action
     * @param actions two for each environment, or none if only the resets are wanted
     */
    record Step(List<Reset> resets, double[] actions) implements GymRequest {}

    /** Answered by the {@link Start} of an environment's agent, and the {@code Tick} that it last observed. */
    record Inspect(int environment) implements GymRequest {}

    /**
     * The start of an episode.
     *
     * @param start the s behind which the grid forms, in metres; without one, the seed chooses it
     */
    record Reset(int environment, long seed, OptionalDouble start) {}
}
