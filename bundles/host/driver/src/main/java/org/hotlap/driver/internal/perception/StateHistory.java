package org.hotlap.driver.internal.perception;

import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.CarState;
import org.hotlap.safety.Extrapolation;
import org.jspecify.annotations.Nullable;

/** Where the car has lately been, for scans that arrive after they were measured. */
final class StateHistory {
    private static final int TICKS = 128;

    private final @Nullable CarState[] states = new CarState[TICKS];
    private int newest;

    void add(CarState state) {
        newest = (newest + 1) % TICKS;
        states[newest] = state;
    }

    /** The state at a time; null if that is further back than the history goes. */
    @Nullable
    CarState at(double time) {
        for (int back = 0; back < TICKS; back++) {
            var state = states[(newest - back + TICKS) % TICKS];
            if (state == null) {
                return null;
            } else if (state.time() - time < Tick.PERIOD / 2) {
                return Extrapolation.advance(state, time);
            }
        }
        return null;
    }
}
