package org.hotlap.race.internal;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.hotlap.api.driving.Tick;
import org.hotlap.pitwall.radio.CarRadio;
import org.hotlap.race.Race;
import org.hotlap.race.RaceEvent;
import org.hotlap.race.live.RaceOutput;
import org.hotlap.sim.world.Fault;
import org.jspecify.annotations.Nullable;

/** Turns a lost radio into the fault {@code radio-loss}, and keeps the race open for cars at rest while a pit wall listens. */
final class RadioMonitor implements RaceOutput {
    /** How much longer a race waits for cars at rest when an operator could resume them, in seconds. */
    private static final double WATCHED_REST_S = 50;

    private static final double AT_REST_MPS = 1;
    private static final int TICKS_PER_CHECK = 100;

    private final Function<Race, CarRadio> opener;
    private @Nullable CarRadio radio;
    private boolean lost;

    RadioMonitor(Function<Race, CarRadio> opener) {
        this.opener = opener;
    }

    CarRadio radio(Race race) {
        if (radio == null) {
            radio = opener.apply(race);
        }
        return radio;
    }

    @Override
    public void watch(Race race, long tick) {
        var simulation = race.simulation();
        if (radio(race).isLost() != lost) {
            lost = !lost;
            race.note(new RaceEvent(
                    simulation.time(),
                    null,
                    lost ? "fault" : "cleared",
                    lost ? "radio-loss: the pit wall has fallen silent" : "the pit wall is back"));
        }
        for (int car = 0; car < race.drivers().size(); car++) {
            if (lost) {
                simulation.inject(car, Fault.RADIO_LOSS, 2 * Tick.PERIOD);
            }
            radio(race).reach(car, race.profile().cars().get(car).name(), !simulation.has(car, Fault.RADIO_LOSS));
        }
        if (radio(race).listens() && tick % TICKS_PER_CHECK == 0 && isAnyoneRacing(race)) {
            simulation.holdOpenUntil(simulation.time() + WATCHED_REST_S);
        }
    }

    /** A car that has finished drives on, and must not keep the race open. */
    private static boolean isAnyoneRacing(Race race) {
        double raceDistance =
                race.profile().laps() * race.profile().course().track().length();
        return IntStream.range(0, race.drivers().size())
                .anyMatch(car -> race.simulation().distance(car) < raceDistance
                        && race.simulation().truth(car).state().speed() > AT_REST_MPS);
    }

    @Override
    public void close() {
        // The session holds the radio.
    }
}
