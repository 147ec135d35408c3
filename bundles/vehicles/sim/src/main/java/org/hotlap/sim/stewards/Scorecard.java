package org.hotlap.sim.stewards;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.sim.world.GroundTruth;

/** What the stewards keep on one car. */
final class Scorecard {
    /** A car that gains less than this many metres in {@link #STOPPED_AFTER} seconds has stopped. */
    private static final double LEAST_PROGRESS = 0.5;

    private static final double STOPPED_AFTER = 10;

    final String name;
    Damage damage = Damage.NONE;
    int collisions;
    int atFault;
    int excursions;
    int overtakes;
    double penalty;
    boolean offTrack;
    boolean inPits;
    boolean speeding;

    private final Track track;
    private final int raceLaps;
    private final List<Double> crossings = new ArrayList<>();
    private double s;
    private double distance;
    private double topSpeed;
    private double mark;
    private double markTime;

    /** For a car that starts short of the line, or in the pits with an out-lap to drive. */
    Scorecard(String name, Track track, RoadPoint start, int raceLaps) {
        this.name = name;
        this.track = track;
        this.raceLaps = raceLaps;
        s = start.s();
        inPits = track.pastEdge(start) > 0 && track.pastPaving(start) < 0;
        // A box may be just short of the line, and crossing it on the way out starts no lap.
        double toExit = inPits
                ? track.pitLane()
                        .map(lane -> track.wrap(lane.entry() + lane.length() - start.s()))
                        .orElseThrow()
                : 0;
        distance = track.wrap(s + toExit) - toExit - track.length();
        mark = distance;
    }

    void advance(double time, GroundTruth car) {
        double gained = track.ahead(s, car.place().s());
        s = car.place().s();
        distance += gained;
        double pastLine = distance - crossings.size() * track.length();
        if (racing()) {
            topSpeed = Math.max(topSpeed, car.state().speed());
            if (pastLine >= 0) {
                crossings.add(time - Tick.PERIOD * pastLine / gained);
            }
        }
        if (distance > mark + LEAST_PROGRESS) {
            mark = distance;
            markTime = time;
        }
    }

    double s() {
        return s;
    }

    double distance() {
        return distance;
    }

    boolean racing() {
        return damage == Damage.NONE && crossings.size() <= raceLaps;
    }

    /** The lap that it is on, from 1. The way to the start line is part of the first. */
    int lap() {
        return Math.max(1, crossings.size());
    }

    boolean pastFirstLap() {
        return crossings.size() > 1;
    }

    /** When it finished; infinite if it has not. */
    double finishTime() {
        return crossings.size() > raceLaps ? crossings.get(raceLaps) : Double.POSITIVE_INFINITY;
    }

    /** What it is classified by. */
    double timeWithPenalty() {
        return finishTime() + penalty;
    }

    Standing.Status status(double time, double heldOpenUntil) {
        if (crossings.size() > raceLaps) {
            return Standing.Status.FINISHED;
        }
        if (damage != Damage.NONE) {
            return Standing.Status.CRASHED;
        }
        return time > Math.max(markTime, heldOpenUntil) + STOPPED_AFTER
                ? Standing.Status.STOPPED
                : Standing.Status.RUNNING;
    }

    Standing standing(int position, Standing.Status status) {
        var laps = IntStream.range(1, crossings.size())
                .mapToObj(i -> crossings.get(i) - crossings.get(i - 1))
                .toList();
        var finish = status == Standing.Status.FINISHED ? OptionalDouble.of(finishTime()) : OptionalDouble.empty();
        return new Standing(
                name,
                position,
                status,
                laps,
                collisions,
                atFault,
                excursions,
                overtakes,
                topSpeed,
                Math.min(distance, raceLaps * track.length()),
                finish,
                penalty);
    }
}
