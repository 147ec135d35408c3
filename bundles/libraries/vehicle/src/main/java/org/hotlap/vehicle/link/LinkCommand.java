package org.hotlap.vehicle.link;

import org.hotlap.api.driving.Command;
import org.hotlap.api.geometry.Vector;

/**
 * All that the stack sends to the car at one tick.
 *
 * @param sequence rises by one at each tick; rolling counters follow from it, so that another process can go on with them
 * @param state the stack's part of the start-up handshake, {@code ct_state}
 * @param trackFlag the code last received, as an acknowledgement
 * @param vehicleFlag likewise
 * @param acceleration of the car in its own frame in m/s², without gravity, for its traction control
 */
public record LinkCommand(
        long sequence, Command command, int state, int trackFlag, int vehicleFlag, Vector acceleration) {
    public LinkCommand with(Command other) {
        return new LinkCommand(sequence, other, state, trackFlag, vehicleFlag, acceleration);
    }
}
