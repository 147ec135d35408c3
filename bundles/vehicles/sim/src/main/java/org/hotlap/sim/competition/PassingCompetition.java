package org.hotlap.sim.competition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Track;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.stewards.Incident;
import org.hotlap.sim.world.FlagCodes;

/** Runs a passing competition between the two cars of a simulation: shows them their flags and roles, and judges them. */
public final class PassingCompetition {
    /** One mile an hour, in m/s. */
    public static final double MPH = 0.44704;
    /** 80, 100, 115, 125, 135 and 145 mph, and then upward by 5 until no car can follow, in m/s. */
    public static final List<Double> ROUND_SPEEDS = IntStream.concat(
                    IntStream.of(80, 100, 115, 125, 135), IntStream.iterate(145, mph -> mph <= 220, mph -> mph + 5))
            .mapToObj(mph -> mph * MPH)
            .toList();

    private static final int CARS = 2;
    /** A car that stays under this speed in m/s for so many seconds of green has retired. */
    private static final double STANDING = 1;

    private static final double RETIRED_AFTER = 5;
    /** Points at which the track's turning is summed. */
    private static final int SAMPLES = 500;

    private final Simulation simulation;
    private final Track track;
    private final List<String> names;
    private final Match match;
    private final boolean turnsLeft;
    private final double[] movedAt = new double[CARS];
    private List<FlagCodes> shown = List.of();
    private int incidentsSeen;
    private boolean suspended;

    /**
     * Shows the first flags. The simulation needs {@link #mostLaps} laps.
     *
     * @param names of the two cars, in grid order
     * @param roundSpeeds in m/s
     */
    public PassingCompetition(Simulation simulation, Track track, List<String> names, List<Double> roundSpeeds) {
        if (names.size() != CARS || roundSpeeds.isEmpty()) {
            throw new BadInputException("The passing competition needs exactly two cars and at least one round.");
        }
        this.simulation = simulation;
        this.track = track;
        this.names = List.copyOf(names);
        match = new Match(track.length(), names, roundSpeeds);
        turnsLeft = IntStream.range(0, SAMPLES)
                        .mapToDouble(i -> track.curvature(i * track.length() / SAMPLES))
                        .sum()
                >= 0;
        show();
    }

    /** More laps than so many rounds can take. */
    public static int mostLaps(int rounds) {
        return 14 * rounds;
    }

    /** Looks at the cars after a step. Under any flag but green the attempt is void, and starts anew afterwards. */
    public void observe() {
        if (match.over()) {
            return;
        }
        var fresh = List.copyOf(simulation
                .incidents()
                .subList(incidentsSeen, simulation.incidents().size()));
        incidentsSeen += fresh.size();
        var cars = List.of(competitor(0, fresh), competitor(1, fresh));
        var contact = fresh.stream()
                .filter(incident -> incident.kind() == Incident.Kind.COLLISION)
                .findFirst();
        if (contact.isPresent()) {
            match.forfeit(names.indexOf(contact.get().car()), contact.get().detail());
        } else if (simulation.signals(0).slowsEveryCar()
                || simulation.signals(1).slowsEveryCar()) {
            suspended = true;
            Arrays.fill(movedAt, simulation.time());
            return;
        } else if (suspended) {
            suspended = false;
            shown = List.of();
            match.lineUp(cars);
        } else {
            match.watch(simulation.time(), cars);
            watchForRetirement(cars);
        }
        show();
    }

    public boolean over() {
        return match.over();
    }

    /** Those that have been judged, in order. */
    public List<Attempt> attempts() {
        return match.attempts();
    }

    /** Nobody, in a draw or before the end. */
    public Optional<String> winner() {
        return match.winner();
    }

    /** The car that has lost by a contact, a breach of the order of play, or a stop. */
    public Optional<String> forfeiter() {
        return match.forfeiter();
    }

    /** Who has won and why, in words. */
    public String outcome() {
        return match.outcome();
    }

    private void watchForRetirement(List<Competitor> cars) {
        for (int car = 0; car < CARS; car++) {
            if (cars.get(car).speed() > STANDING) {
                movedAt[car] = simulation.time();
            } else if (!match.over() && simulation.time() - movedAt[car] > RETIRED_AFTER) {
                match.forfeit(car, "has stopped");
            }
        }
    }

    /** Only changes are shown, so that a flag from elsewhere stands. */
    private void show() {
        var wanted = List.of(match.signals(0), match.signals(1));
        if (!wanted.equals(shown)) {
            shown = wanted;
            IntStream.range(0, CARS).forEach(car -> simulation.show(car, wanted.get(car)));
        }
    }

    private Competitor competitor(int car, List<Incident> fresh) {
        var truth = simulation.truth(car);
        double left = track.leftWidth(truth.place().s());
        double right = track.rightWidth(truth.place().s());
        double fromInside =
                turnsLeft ? left - truth.place().d() : right + truth.place().d();
        boolean offTrack = fresh.stream()
                .anyMatch(incident -> incident.kind() == Incident.Kind.OFF_TRACK
                        && incident.car().equals(names.get(car)));
        return new Competitor(
                simulation.distance(car),
                fromInside,
                left + right,
                truth.state().speed(),
                truth.body(),
                offTrack);
    }
}
