package org.hotlap.api.sensing;

/** The simulator's report of the car's own state. */
public record TrueState(Sensor sensor, CarState state) implements Reading {
    @Override
    public double time() {
        return state.time();
    }
}
