package org.hotlap.pitwall.radio;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A command from the pit wall to one car.
 *
 * @param action {@code stop}, {@code pit}, {@code resume}, {@code limit} with a speed, or {@code swap} with a slot and a strategy;
 *     or {@code creep}, one sample of a gamepad
 * @param steer of a gamepad, from −1 to 1 and positive to the left
 * @param pace of a gamepad, from 0 to 1
 * @param zones for the action {@code zones}: all of them, as in a profile
 */
public record RadioOrder(
        String car,
        String action,
        @Nullable Double speedMps,
        @Nullable String slot,
        @Nullable String strategy,
        @Nullable Double steer,
        @Nullable Double pace,
        @Nullable JsonNode zones) {
    public RadioOrder {
        Objects.requireNonNull(car, "car");
        Objects.requireNonNull(action, "action");
    }

    /** As it travels: a wall numbers its orders, so that a repeated or late one is recognised. */
    record Numbered(long number, RadioOrder order) {
        Numbered {
            Objects.requireNonNull(order, "order");
        }
    }

    /** The car's answer. */
    public record Receipt(long number, boolean accepted, String detail) {}

    /** A sample of a gamepad is sent once, and is of no use late. */
    boolean isCreep() {
        return action.equals("creep");
    }

    boolean isStop() {
        return action.equals("stop");
    }
}
