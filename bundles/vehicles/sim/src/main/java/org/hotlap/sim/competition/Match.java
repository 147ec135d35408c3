package org.hotlap.sim.competition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hotlap.sim.world.FlagCodes;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.jspecify.annotations.Nullable;

/** The order of play between two cars. In each round both attack once, and the speed rises when both have passed. */
final class Match {
    /** The attacker is in place within this many metres behind the defender, which is within this many m/s of its speed. */
    private static final double IN_PLACE = 45;

    private static final double UP_TO_SPEED = 0.7;
    /** Cars that are not in place after so many laps get the flag anyway, or forfeit if they will not swap. */
    private static final double LINING_UP_LAPS = 2;
    /** The speed of a car that lets the other by, in m/s, unless the round's is less. */
    private static final double YIELDING = 35;

    private enum Phase {
        /** The next attacker is in front, and lets the other by. */
        SWAPPING,
        LINING_UP,
        ATTACKING,
        OVER
    }

    private final double lapLength;
    private final List<String> names;
    private final List<Double> speeds;
    private final List<Attempt> attempts = new ArrayList<>();
    private Phase phase = Phase.LINING_UP;
    private double phaseFrom;
    private @Nullable PassJudge judge;
    private Optional<String> winner = Optional.empty();
    private Optional<String> forfeiter = Optional.empty();
    private String outcome = "undecided";

    /** The car on pole defends first. */
    Match(double lapLength, List<String> names, List<Double> speeds) {
        this.lapLength = lapLength;
        this.names = List.copyOf(names);
        this.speeds = List.copyOf(speeds);
    }

    void watch(double time, List<Competitor> cars) {
        var attacker = cars.get(attacker());
        var defender = cars.get(1 - attacker());
        boolean overdue = attacker.distance() > phaseFrom + LINING_UP_LAPS * lapLength;
        if (phase == Phase.SWAPPING && defender.lead(attacker) >= PassJudge.CLEAR) {
            enter(Phase.LINING_UP, attacker);
        } else if (phase == Phase.SWAPPING && overdue) {
            forfeit(1 - attacker(), "did not take its place in front");
        } else if (phase == Phase.LINING_UP && attacker.distance() > defender.distance() && overdue) {
            forfeit(attacker(), "passed before the flag waved");
        } else if (phase == Phase.LINING_UP && (inPlace(attacker, defender) || overdue)) {
            judge = new PassJudge(lapLength, roundSpeed(), defender);
            enter(Phase.ATTACKING, attacker);
        } else if (phase == Phase.ATTACKING && judge != null) {
            judge.watch(attacker, defender).ifPresent(verdict -> conclude(time, verdict, cars));
        }
    }

    /** Starts the attempt anew, as after a red flag. */
    void lineUp(List<Competitor> cars) {
        var attacker = cars.get(attacker());
        enter(cars.get(1 - attacker()).lead(attacker) > 0 ? Phase.LINING_UP : Phase.SWAPPING, attacker);
    }

    /** The other car wins. */
    void forfeit(int car, String reason) {
        forfeiter = Optional.of(names.get(car));
        end(Optional.of(names.get(1 - car)), names.get(car) + " " + reason);
    }

    FlagCodes signals(int car) {
        boolean attacks = (car == attacker()) != (phase == Phase.SWAPPING);
        int role = (attacks ? VehicleFlag.ATTACKER : VehicleFlag.DEFENDER).code();
        return switch (phase) {
            case SWAPPING -> new FlagCodes(TrackFlag.WAVING_GREEN.code(), role, Math.min(YIELDING, roundSpeed()));
            case LINING_UP -> new FlagCodes(TrackFlag.GREEN.code(), role, roundSpeed());
            case ATTACKING -> new FlagCodes(TrackFlag.WAVING_GREEN.code(), role, roundSpeed());
            case OVER -> new FlagCodes(TrackFlag.CHEQUERED.code(), VehicleFlag.NONE.code(), 0);
        };
    }

    boolean over() {
        return phase == Phase.OVER;
    }

    List<Attempt> attempts() {
        return Collections.unmodifiableList(attempts);
    }

    Optional<String> winner() {
        return winner;
    }

    Optional<String> forfeiter() {
        return forfeiter;
    }

    String outcome() {
        return outcome;
    }

    private boolean inPlace(Competitor attacker, Competitor defender) {
        double gap = defender.lead(attacker);
        return gap > 0
                && gap < IN_PLACE
                && defender.inside()
                && Math.abs(defender.speed() - roundSpeed()) < UP_TO_SPEED;
    }

    private void conclude(double time, PassJudge.Verdict verdict, List<Competitor> cars) {
        var attempt = new Attempt(time, roundSpeed(), names.get(attacker()), verdict.passed(), verdict.reason());
        attempts.add(attempt);
        var earlier = attempts.size() % 2 == 0 ? attempts.get(attempts.size() - 2) : null;
        if (earlier != null && earlier.passed() != attempt.passed()) {
            end(
                    Optional.of((attempt.passed() ? attempt : earlier).attacker()),
                    "only one car passed in the last round");
        } else if (earlier != null && !attempt.passed()) {
            end(Optional.empty(), "neither car passed in the last round");
        } else if (attempts.size() == 2 * speeds.size()) {
            end(Optional.empty(), "both cars passed in every round");
        } else {
            lineUp(cars);
        }
    }

    private void end(Optional<String> winningCar, String why) {
        winner = winningCar;
        outcome = winningCar.map(name -> name + " wins: ").orElse("a draw: ") + why;
        phase = Phase.OVER;
    }

    private void enter(Phase next, Competitor attacker) {
        phase = next;
        phaseFrom = attacker.distance();
    }

    private int attacker() {
        return 1 - attempts.size() % 2;
    }

    private double roundSpeed() {
        return speeds.get(attempts.size() / 2);
    }
}
