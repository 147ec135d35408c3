package org.hotlap.race;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hotlap.profile.CarEntry;
import org.hotlap.profile.Profile;
import org.hotlap.profile.RaceFormat;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.sim.competition.Attempt;
import org.hotlap.sim.competition.PassingCompetition;
import org.hotlap.sim.stewards.Standing;
import org.hotlap.sim.world.FlagCodes;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.jspecify.annotations.Nullable;

/** Applies the profile's rules: runs a passing competition, says when the event is over, and ranks the cars. */
final class RaceDirector {
    /** Below this speed in m/s, a car has stopped. */
    private static final double STANDING = 1;

    private final RaceFormat rules;
    private final Simulation simulation;
    private final List<String> names;
    private final Consumer<RaceEvent> log;
    private final @Nullable PassingCompetition competition;
    private final @Nullable PitStartSession pitStart;
    private int attemptsNoted;

    RaceDirector(Profile profile, Simulation simulation, Consumer<RaceEvent> log) {
        rules = profile.rules();
        this.simulation = simulation;
        this.log = log;
        names = profile.cars().stream().map(CarEntry::name).toList();
        competition = rules.kind() == RaceFormat.Kind.PASSING
                ? new PassingCompetition(simulation, profile.course().track(), names, rules.roundSpeeds())
                : null;
        pitStart = profile.start() == Start.PIT && competition == null
                ? new PitStartSession(profile, simulation, log)
                : null;
    }

    /** Looks at the cars after a step. */
    void act() {
        if (pitStart != null) {
            pitStart.act();
        }
        if (competition == null) {
            return;
        }
        var before = simulation.signals(0);
        competition.observe();
        for (; attemptsNoted < competition.attempts().size(); attemptsNoted++) {
            var attempt = competition.attempts().get(attemptsNoted);
            String detail = "at " + mph(attempt.roundSpeed()) + " mph: " + attempt.reason();
            log.accept(
                    new RaceEvent(attempt.time(), attempt.attacker(), attempt.passed() ? "pass" : "no-pass", detail));
        }
        var now = simulation.signals(0);
        if (!now.equals(before)) {
            log.accept(new RaceEvent(simulation.time(), null, "flag", describe(now)));
        }
    }

    boolean over() {
        return (simulation.over() && (pitStart == null || pitStart.over()))
                || (competition != null && competition.over());
    }

    /** In order of position under the rules. Cars that they do not tell apart stay in the order of the track. */
    List<Standing> standings() {
        Comparator<Standing> order = switch (rules.kind()) {
            case RACE -> Comparator.comparingInt(Standing::position);
            case TIME_TRIAL ->
                Comparator.comparingDouble(
                        car -> car.laps().stream().min(Double::compare).orElse(Double.POSITIVE_INFINITY));
            case PASSING ->
                Comparator.comparing(
                        car -> competition == null || !competition.winner().equals(Optional.of(car.name())));
        };
        return simulation.standings().stream().sorted(order).toList();
    }

    /** A passing competition ends with its cars still on their way, and the chequered flag ends a race early. */
    Standing.Status status(Standing car) {
        int place = names.indexOf(car.name());
        if (car.status() == Standing.Status.STOPPED
                && simulation.inPits(place)
                && simulation.signals(place).trackFlag() == TrackFlag.CHEQUERED.code()) {
            return Standing.Status.FINISHED;
        }
        if (competition == null || !competition.over() || car.status() != Standing.Status.RUNNING) {
            return car.status();
        } else if (car.collisions() > 0) {
            return Standing.Status.CRASHED;
        } else if (simulation.truth(place).state().speed() <= STANDING) {
            return Standing.Status.STOPPED;
        }
        return competition.forfeiter().equals(Optional.of(car.name()))
                ? Standing.Status.DISQUALIFIED
                : Standing.Status.FINISHED;
    }

    /** Absent under other rules. */
    RaceResult.@Nullable Passing passing() {
        return competition == null
                ? null
                : new RaceResult.Passing(
                        competition.winner().orElse(null),
                        competition.outcome(),
                        competition.attempts().stream()
                                .map(RaceDirector::result)
                                .toList());
    }

    private String describe(FlagCodes onPole) {
        String flag = TrackFlag.of(onPole.trackFlag()).map(Profile::word).orElseThrow();
        String defender = names.get(onPole.vehicleFlag() == VehicleFlag.DEFENDER.code() ? 0 : 1);
        return onPole.roundSpeed() > 0
                ? flag + "; " + defender + " defends at " + mph(onPole.roundSpeed()) + " mph"
                : flag;
    }

    private static RaceResult.AttemptResult result(Attempt attempt) {
        double speed = RaceResult.rounded(attempt.roundSpeed() / PassingCompetition.MPH);
        return new RaceResult.AttemptResult(
                RaceResult.rounded(attempt.time()), speed, attempt.attacker(), attempt.passed(), attempt.reason());
    }

    private static long mph(double speed) {
        return Math.round(speed / PassingCompetition.MPH);
    }
}
