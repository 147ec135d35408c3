package org.hotlap.pitwall.radio;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A command from the pit wall to one car.
 *
 * @param action {@code stop}, {@code pit}, {@code resume}, {@code limit} with a speed, or {@code swap} with a slot and a strategy
 */
public record RadioOrder(
        String car,
        String action,
        @Nullable Double speedMps,
        @Nullable String slot,
        @Nullable String strategy) {
    public RadioOrder {
        Objects.requireNonNull(car, "car");
        Objects.requireNonNull(action, "action");
    }

    /** As it travels: a wall numbers its orders, so that a repeat or a latecomer is known. */
    record Numbered(long number, RadioOrder order) {
        Numbered {
            Objects.requireNonNull(order, "order");
        }
    }

    /** The car's answer. */
    public record Receipt(long number, boolean accepted, String detail) {}

    boolean isStop() {
        return action.equals("stop");
    }
}
