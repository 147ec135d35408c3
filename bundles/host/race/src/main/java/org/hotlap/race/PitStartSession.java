package org.hotlap.race;

import java.util.BitSet;
import java.util.function.Consumer;
import org.hotlap.profile.Profile;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.world.FlagCodes;
import org.hotlap.vehicle.TrackFlag;

/** An event that starts in the pits ends there: each car gets the chequered flag after its laps, and drives an in-lap. */
final class PitStartSession {
    /** It is over once no car has been above this speed in m/s for so many seconds. */
    private static final double STANDING = 0.2;

    private static final double SETTLED = 2;

    /** A car that has not come in after so many more laps is not waited for. */
    private static final int MOST_IN_LAPS = 4;

    private final Profile profile;
    private final Simulation simulation;
    private final Consumer<RaceEvent> log;
    private final BitSet flagged = new BitSet();
    private double lastMovement;

    PitStartSession(Profile profile, Simulation simulation, Consumer<RaceEvent> log) {
        this.profile = profile;
        this.simulation = simulation;
        this.log = log;
    }

    /** Looks at the cars after a step. */
    void act() {
        for (int car = 0; car < profile.cars().size(); car++) {
            double laps = simulation.distance(car) / profile.course().track().length();
            if (laps >= profile.laps() && !flagged.get(car)) {
                flagged.set(car);
                showChequered(car);
            }
            if (simulation.truth(car).state().speed() > STANDING && laps < profile.laps() + MOST_IN_LAPS) {
                lastMovement = simulation.time();
            }
        }
    }

    boolean over() {
        return simulation.time() > lastMovement + SETTLED;
    }

    /** A red flag is not replaced. */
    private void showChequered(int car) {
        var shown = simulation.signals(car);
        if (shown.trackFlag() != TrackFlag.RED.code() && shown.trackFlag() != TrackFlag.CHEQUERED.code()) {
            simulation.show(car, new FlagCodes(TrackFlag.CHEQUERED.code(), shown.vehicleFlag(), shown.roundSpeed()));
            log.accept(new RaceEvent(simulation.time(), profile.cars().get(car).name(), "flag", "chequered"));
        }
    }
}
