package org.hotlap.sim.stewards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.files.Numerals;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.vehicle.RacingRules;
import org.jspecify.annotations.Nullable;

/** Times the laps, and judges contact, track limits, overtakes and the rules of racing. */
public final class Stewards {
    /** How far past an edge a car's centre meets the barrier, in metres. */
    private static final double RUN_OFF = 4;

    /** Cars further apart than this along the track cannot touch, even where one road bridges another. */
    private static final double SAME_ROAD = 40;

    /** The part of a pit lane's length along which a car may turn into it. */
    private static final double PIT_ENTRY = 0.2;

    private final Track track;
    private final List<Scorecard> cards = new ArrayList<>();
    private final OvertakeTracker[][] pairs;
    private final BrakingJudge braking;
    private final @Nullable RacingJudge racing;
    private final double penaltySeconds;
    private final List<Incident> incidents = new ArrayList<>();
    private final List<Pass> passes = new ArrayList<>();
    private final List<Penalty> penalties = new ArrayList<>();
    private double time;
    private double heldOpenUntil;

    /**
     * For a grid short of the line. Cars beyond the named ones are parked. Without rules of racing nothing is an offence,
     * and the overtaking car answers for a contact.
     */
    public Stewards(
            Track track, Line line, List<String> names, List<GroundTruth> grid, int laps, Optional<RacingRules> rules) {
        racing = rules.isEmpty() || names.size() < 2
                ? null
                : new RacingJudge(track, line, rules.get(), grid.subList(0, names.size()), this::penalize);
        penaltySeconds = rules.map(RacingRules::penalty).orElse(0.0);
        braking = new BrakingJudge(track, line, names.size());
        this.track = track;
        pairs = new OvertakeTracker[names.size()][grid.size()];
        for (int i = 0; i < names.size(); i++) {
            cards.add(new Scorecard(names.get(i), track, grid.get(i).place(), laps));
            Arrays.setAll(pairs[i], other -> new OvertakeTracker());
        }
    }

    /** Looks at all cars after a tick. Under a flag that slows them all, any braking is allowed. */
    public void observe(double now, List<GroundTruth> cars, boolean flagged) {
        time = now;
        for (int i = 0; i < cards.size(); i++) {
            cards.get(i).advance(time, cars.get(i));
            judgeLimits(cards.get(i), cars.get(i));
            if (!flagged && cards.get(i).damage == Damage.NONE && !cards.get(i).inPits) {
                braking.observe(time, i, cars);
            }
            for (int j = i + 1; j < cars.size(); j++) {
                judgePair(i, j, cars);
            }
        }
        if (racing != null) {
            racing.observe(time, cars, car -> !flagged && cards.get(car).racing() && !cards.get(car).inPits);
        }
    }

    public boolean inPits(int car) {
        return cards.get(car).inPits;
    }

    /** In the order in which they were confirmed. Unlike {@link Standing#overtakes}, they include the first lap's. */
    public List<Pass> passes() {
        return Collections.unmodifiableList(passes);
    }

    public List<Penalty> penalties() {
        return Collections.unmodifiableList(penalties);
    }

    public Damage damage(int car) {
        return cards.get(car).damage;
    }

    /** How far a car is past the start line in metres, counting all its laps. */
    public double distance(int car) {
        return cards.get(car).distance();
    }

    /** Counts no car as stopped before a time. */
    public void holdOpenUntil(double until) {
        heldOpenUntil = Math.max(heldOpenUntil, until);
    }

    public boolean over() {
        for (var card : cards) {
            if (card.status(time, heldOpenUntil) == Standing.Status.RUNNING) {
                return false;
            }
        }
        return true;
    }

    /** Finishers by their time with its penalties, then the rest by their distance. */
    public List<Standing> standings() {
        var order = cards.stream()
                .sorted(Comparator.comparingDouble(Scorecard::timeWithPenalty)
                        .thenComparingDouble(card -> -card.distance()))
                .toList();
        return IntStream.range(0, order.size())
                .mapToObj(i -> order.get(i).standing(i + 1, order.get(i).status(time, heldOpenUntil)))
                .toList();
    }

    public List<Incident> incidents() {
        return Collections.unmodifiableList(incidents);
    }

    private void judgeLimits(Scorecard card, GroundTruth car) {
        double centre = track.pastEdge(car.place());
        boolean nearEdge = centre > -(car.body().length() + car.body().width()) / 2;
        boolean off = nearEdge && Outline.of(car).furthest(track, car.place().s(), track::pastEdge) > 0;
        card.inPits = off && (card.inPits || atPitEntry(car.place()));
        if (card.inPits) {
            centre = track.pastPaving(car.place());
            off = Outline.of(car).furthest(track, car.place().s(), track::pastPaving) > 0;
            judgePitSpeed(card, car);
        }
        if (off && !card.offTrack && card.damage == Damage.NONE) {
            card.excursions++;
            note(
                    card,
                    Incident.Kind.OFF_TRACK,
                    "past the " + (car.place().d() > 0 ? "left" : "right") + " edge " + where(car));
        }
        card.offTrack = off;
        if (centre > RUN_OFF && card.damage != Damage.BARRIER) {
            if (card.damage == Damage.NONE) {
                card.collisions++;
                card.atFault++;
                note(card, Incident.Kind.COLLISION, "hit the barrier " + where(car));
            }
            card.damage = Damage.BARRIER;
        }
    }

    /** Anywhere else, the pit lane's paving is off the track. */
    private boolean atPitEntry(RoadPoint place) {
        return track.pitLane()
                .filter(lane ->
                        place.d() * lane.side() > 0 && track.wrap(place.s() - lane.entry()) < PIT_ENTRY * lane.length())
                .isPresent();
    }

    private void judgePitSpeed(Scorecard card, GroundTruth car) {
        double limit = track.pitLane().orElseThrow().speedLimit(car.place().s());
        boolean speeding = car.state().speed() > limit;
        if (speeding && !card.speeding) {
            note(
                    card,
                    Incident.Kind.SPEEDING,
                    "over the pit lane's limit of " + Numerals.show(limit) + " m/s " + where(car));
        }
        card.speeding = speeding;
    }

    private void judgePair(int i, int j, List<GroundTruth> cars) {
        var first = cars.get(i);
        var second = cars.get(j);
        var pair = pairs[i][j];
        double lead = track.ahead(second.place().s(), first.place().s());
        if (j < cards.size()) {
            judgeOrder(i, j, cars, lead);
        }
        if (!pair.touched && Math.abs(lead) < SAME_ROAD && touch(first, second)) {
            pair.touched = true;
            if (j < cards.size()) {
                judgeContact(i, j, cars);
            } else {
                crash(cards.get(i), "hit a parked car " + where(first));
            }
        }
    }

    private void judgeOrder(int i, int j, List<GroundTruth> cars, double lead) {
        var pair = pairs[i][j];
        double length = (cars.get(i).body().length() + cars.get(j).body().length()) / 2;
        int front = lead > 0 ? i : j;
        int rear = i + j - front;
        if (racing != null && pair.isDrawingAlongside(lead, length)) {
            pair.begunLegally = racing.allowsPass(cars.get(rear), cars.get(front));
        }
        boolean complete = pair.observe(time, lead, length) != 0;
        var passer = cards.get(front);
        var passed = cards.get(rear);
        if (pair.gotClearAt(time)) {
            pair.clearLap = passer.lap();
            pair.clearS = passer.s();
        }
        if (complete && passer.racing() && passed.racing() && !passed.inPits) {
            passes.add(new Pass(
                    time - OvertakeTracker.HOLD,
                    passer.name,
                    passed.name,
                    pair.clearLap,
                    pair.clearS,
                    passer.pastFirstLap()));
            if (passer.pastFirstLap()) {
                passer.overtakes++;
                note(passer, Incident.Kind.OVERTAKE, "passed " + passed.name);
            }
            if (!pair.begunLegally) {
                penalize(front, rear, Penalty.Offence.OUTSIDE_PASSING_ZONE);
            }
        }
    }

    private void judgeContact(int i, int j, List<GroundTruth> cars) {
        int follower = pairs[i][j].firstIsOvertaking() ? i : j;
        int responsible = i + j - follower;
        String what = "braked without cause, and was hit by " + cards.get(follower).name;
        if (!braking.hasBrakedWithoutCause(responsible, time)) {
            var verdict =
                    racing == null ? new RacingJudge.Verdict(follower, null) : racing.verdict(i, j, cars, follower);
            responsible = verdict.car();
            String other = cards.get(i + j - responsible).name;
            what = verdict.offence() == null
                    ? "hit " + other
                    : verdict.offence().against(other) + ", and they touched";
        }
        crash(cards.get(responsible), what + " " + where(cars.get(i)));
        involve(cards.get(i + j - responsible));
    }

    private void penalize(int car, int against, Penalty.Offence offence) {
        var card = cards.get(car);
        String other = cards.get(against).name;
        card.penalty += penaltySeconds;
        penalties.add(new Penalty(time, card.name, other, offence, card.lap(), card.s(), penaltySeconds));
        note(
                card,
                Incident.Kind.PENALTY,
                (penaltySeconds > 0 ? Numerals.show(penaltySeconds) + " s: " : "a warning: ") + offence.against(other));
    }

    private static boolean touch(GroundTruth first, GroundTruth second) {
        double dx = first.state().pose().x() - second.state().pose().x();
        double dy = first.state().pose().y() - second.state().pose().y();
        double reach = (first.body().length()
                        + first.body().width()
                        + second.body().length()
                        + second.body().width())
                / 2;
        return dx * dx + dy * dy < reach * reach && Outline.of(first).overlaps(Outline.of(second));
    }

    private void crash(Scorecard responsible, String detail) {
        responsible.atFault++;
        involve(responsible);
        note(responsible, Incident.Kind.COLLISION, detail);
    }

    private static void involve(Scorecard card) {
        card.collisions++;
        if (card.damage == Damage.NONE) {
            card.damage = Damage.CONTACT;
        }
    }

    private void note(Scorecard card, Incident.Kind kind, String detail) {
        incidents.add(new Incident(time, card.name, kind, detail));
    }

    private static String where(GroundTruth car) {
        return String.format(
                Locale.ROOT,
                "at s = %.0f m and %.1f m/s",
                car.place().s(),
                car.state().speed());
    }
}
