package org.hotlap.sim.world;

import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;

/**
 * What race control shows one car, as codes.
 *
 * @param roundSpeed the defender's speed in the passing competition, in m/s; otherwise zero
 */
public record FlagCodes(int trackFlag, int vehicleFlag, double roundSpeed) {
    /** Racing. */
    public static final FlagCodes GREEN = new FlagCodes(TrackFlag.GREEN.code(), VehicleFlag.NONE.code(), 0);

    /** Whether the track flag is other than green. */
    public boolean slowsEveryCar() {
        return trackFlag != TrackFlag.GREEN.code() && trackFlag != TrackFlag.WAVING_GREEN.code();
    }
}
