package org.hotlap.sim.stewards;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.track.laps.Turns;
import org.hotlap.vehicle.RacingRules;
import org.jspecify.annotations.Nullable;

/** Holds the cars to the rules of racing: defensive moves, room for a car alongside, and who answers for a contact. */
final class RacingJudge {
    /** It looks this often, in seconds. */
    static final double PERIOD = 4 * Tick.PERIOD;

    /** A car with another less than this many seconds ahead of it is attacking, and its moves are free. */
    private static final double ATTACKING_RANGE = 1.5;

    /** A car that leaves too little room is to blame if it has moved this many metres towards the other in a second. */
    private static final double SQUEEZE = 0.3;

    /** An offence counts towards a contact, and hides another by the same car, for this many seconds. */
    private static final double LASTING = 2;

    /** Within this many seconds of the pit entry, a car may cross the road to it. */
    private static final double PIT_APPROACH = 6;

    /** Hears of an offence, by the cars' places on the grid. */
    interface Listener {
        void offended(int car, int against, Penalty.Offence offence);
    }

    /** The car that answers for a contact, and its offence if it has committed one. */
    record Verdict(int car, Penalty.@Nullable Offence offence) {}

    private record Offended(double time, int against, Penalty.Offence offence) {}

    private final Track track;
    private final Line line;
    private final RacingRules rules;
    private final Turns turns;
    private final Listener listener;
    private final BlockingJudge[] blocking;
    private final LateralHistory[] lateral;
    private final TurnClaim[][] claims;
    private final @Nullable Offended[] lastOffence;
    private double lookedAt;

    RacingJudge(Track track, Line line, RacingRules rules, List<GroundTruth> grid, Listener listener) {
        this.track = track;
        this.line = line;
        this.rules = rules;
        this.listener = listener;
        turns = Turns.of(track, line);
        int count = grid.size();
        blocking = new BlockingJudge[count];
        lateral = new LateralHistory[count];
        claims = new TurnClaim[count][count];
        lastOffence = new Offended[count];
        for (int i = 0; i < count; i++) {
            blocking[i] = new BlockingJudge(track, line, turns, rules.defensiveMoves());
            lateral[i] = new LateralHistory(grid.get(i).place().d());
            Arrays.setAll(claims[i], other -> new TurnClaim());
        }
    }

    /** Looks at the cars after a tick. Only those that are racing under a green flag can offend, or be offended. */
    void observe(double time, List<GroundTruth> cars, IntPredicate racing) {
        if (time - lookedAt < PERIOD - Tick.PERIOD / 2) {
            return;
        }
        lookedAt = time;
        for (int i = 0; i < blocking.length; i++) {
            lateral[i].add(cars.get(i).place().d());
        }
        for (int i = 0; i < blocking.length; i++) {
            int attacker = racing.test(i) ? attacker(i, cars) : -1;
            var offence = blocking[i].observe(
                    cars.get(i), attacker >= 0 && racing.test(attacker) ? cars.get(attacker) : null);
            if (offence != null) {
                report(i, attacker, offence);
            }
            for (int j = i + 1; j < blocking.length; j++) {
                judgeRoom(i, j, cars, racing.test(i) && racing.test(j));
            }
        }
    }

    /** Whether a pass may begin with the two cars where they are. */
    boolean allowsPass(GroundTruth passer, GroundTruth passed) {
        return rules.allowsPassAt(passer.place().s())
                || rules.allowsPassAt(passed.place().s())
                || !hasRacingPace(passed);
    }

    /**
     * Who answers for a contact of car i with a later car j. It is one that has just offended against the other, or
     * else the one that had to keep clear. Side by side with equal rights, it is the one that moved more towards the other.
     */
    Verdict verdict(int i, int j, List<GroundTruth> cars, int overtaker) {
        for (int car : new int[] {i, j}) {
            var last = lastOffence[car];
            if (last != null && last.against() == i + j - car && lookedAt - last.time() < LASTING) {
                return new Verdict(car, last.offence());
            }
        }
        int owner = claims[i][j].owner();
        double aside = cars.get(j).place().d() - cars.get(i).place().d();
        double lead = track.ahead(cars.get(j).place().s(), cars.get(i).place().s());
        if (owner != 0 || Math.abs(aside) < cars.get(i).body().width() / 2) {
            return new Verdict(lead > 0 ? j : i, null);
        }
        // Where both drift the same way, the sum is the move of the one that closed in, and its sign says which.
        double drift = Math.signum(aside) * (lateral[i].moved() + lateral[j].moved());
        return Math.abs(drift) < SQUEEZE
                ? new Verdict(overtaker, null)
                : new Verdict(drift > 0 ? i : j, Penalty.Offence.NO_ROOM);
    }

    /** The nearest car that is close behind a car; −1 if there is none, or if that car has other reasons to move. */
    private int attacker(int index, List<GroundTruth> cars) {
        var car = cars.get(index);
        double length = car.body().length();
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < cars.size(); i++) {
            var other = cars.get(i);
            double ahead = track.ahead(car.place().s(), other.place().s());
            double range = other.state().speed()
                            < RacingRules.RACING_PACE * car.state().speed()
                    ? 2 * ATTACKING_RANGE
                    : ATTACKING_RANGE;
            if (i != index
                    && ahead > -length
                    && ahead < length + range * car.state().speed()) {
                return -1;
            }
            if (i < blocking.length
                    && ahead < 0
                    && -ahead
                            < Math.min(
                                    least,
                                    length
                                            + RacingRules.DEFENDING_RANGE
                                                    * other.state().speed())) {
                nearest = i;
                least = -ahead;
            }
        }
        return nearest >= 0 && hasRacingPace(car) && !headsForPits(index, car) ? nearest : -1;
    }

    private boolean headsForPits(int index, GroundTruth car) {
        var lane = track.pitLane().orElse(null);
        return lane != null
                && lane.side() * lateral[index].moved() > 0
                && track.wrap(lane.entry() - car.place().s())
                        < PIT_APPROACH * car.state().speed();
    }

    private boolean hasRacingPace(GroundTruth car) {
        return car.state().speed()
                >= RacingRules.RACING_PACE * line.speed(car.place().s());
    }

    private void judgeRoom(int i, int j, List<GroundTruth> cars, boolean racing) {
        var first = cars.get(i);
        var second = cars.get(j);
        double lead = track.ahead(second.place().s(), first.place().s());
        double length = (first.body().length() + second.body().length()) / 2;
        var claim = claims[i][j];
        claim.observe(turns, (lead > 0 ? first : second).place().s(), lead, (1 - rules.overlap()) * length);
        if (racing && Math.abs(lead) < length) {
            if (claim.owner() <= 0 && squeezes(i, first, second)) {
                report(i, j, Penalty.Offence.NO_ROOM);
            }
            if (claim.owner() >= 0 && squeezes(j, second, first)) {
                report(j, i, Penalty.Offence.NO_ROOM);
            }
        }
    }

    private boolean squeezes(int index, GroundTruth car, GroundTruth other) {
        int side = other.place().d() > car.place().d() ? 1 : -1;
        double room = track.width(other.place().s(), side)
                - side * car.place().d()
                - car.body().width() / 2;
        return room < rules.room() * other.body().width() && side * lateral[index].moved() > SQUEEZE;
    }

    private void report(int car, int against, Penalty.Offence offence) {
        var last = lastOffence[car];
        if (last == null || last.offence() != offence || lookedAt - last.time() >= LASTING) {
            listener.offended(car, against, offence);
        }
        lastOffence[car] = new Offended(lookedAt, against, offence);
    }
}
