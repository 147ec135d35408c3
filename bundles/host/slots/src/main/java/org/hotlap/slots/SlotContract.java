package org.hotlap.slots;

import java.util.List;
import org.hotlap.api.Stage;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.safety.checks.Rejection;
import org.jspecify.annotations.Nullable;

/**
 * How the host calls, checks and compares the strategies of one slot.
 *
 * @param <I> a call's input
 * @param <O> its output
 */
public interface SlotContract<I, O> {
    Slot slot();

    /** Makes the call. It runs wherever strategies run, and returns a value that the strategy cannot change. */
    O call(Stage stage, I input);

    /** The call of a fallback that is not in charge. */
    default O standBy(Stage stage, I input) {
        return call(stage, input);
    }

    /** What is wrong with an output, if anything. */
    @Nullable
    Rejection check(I input, O output);

    /** Notes how two outputs for the same input differ. */
    void compare(O inCharge, O shadow, ShadowStatistics differences);

    /** The part of an output that is recorded and compared in a replay. */
    default Object journalled(O output) {
        return output;
    }

    /** Whether an instance wants a sensor. It runs wherever strategies run. */
    default boolean reads(Stage stage, Sensor sensor) {
        return false;
    }

    /** How far ahead a new instance sees, in metres. */
    default double range(Stage stage) {
        return 0;
    }

    /** The part of an input that is of use to a strategy that reads these sensors, if any is. */
    default @Nullable I select(I input, StrategyDescriptor descriptor, List<Sensor> sensors) {
        return input;
    }

    /** One input in place of two, for an instance that was busy when the first came. */
    default I merge(I missed, I input) {
        return input;
    }
}
