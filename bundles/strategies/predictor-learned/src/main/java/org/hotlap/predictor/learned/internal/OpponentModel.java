package org.hotlap.predictor.learned.internal;

import org.hotlap.car.Maths;

/** All that has been learned of one opponent, and how it now departs from that. */
final class OpponentModel {
    /** After a longer gap between sightings, in seconds, nothing is known of what it did in between. */
    private static final double LONGEST_GAP = 0.5;

    /** The time constant that smooths its acceleration over gear changes, in seconds. */
    private static final double SMOOTHING = 0.7;

    /** A car that was held up is back to its own speed at this part of it, or once it gains less than this in m/s². */
    private static final double UP_TO_SPEED = 0.95;

    private static final double STILL_GAINING = 0.3;

    /** It is back on its own line after this many seconds. */
    private static final double BACK_ON_LINE = 2;

    /** Below this speed in m/s, a car is not racing. */
    private static final double CRAWL = 5;

    /** Braking may begin this many seconds early or late, and differ by this many m/s², and still be the usual. */
    private static final double TIMING_TOLERANCE = 0.3;

    private static final double ACCELERATION_TOLERANCE = 1;

    /** Further than this many metres from its usual line, it is off it. */
    private static final double LINE_TOLERANCE = 0.7;

    /** A departure that is there when a car is first seen is taken to have lasted this many seconds. */
    private static final double UNKNOWN_DURATION = 2;

    /** Its speed is steady while it stays within this many m/s, and is as likely held as not after this many seconds. */
    private static final double STEADY = 1;

    private static final double HELD_AFTER = 2.5;

    final LapModel lap;

    final DefenceModel defence = new DefenceModel();
    final PredictionCache cache = new PredictionCache();
    private final PredictionAccuracy whereSeen = new PredictionAccuracy();
    private final PredictionAccuracy whereUnseen = new PredictionAccuracy();
    private RoadState now;

    private double time = Double.NEGATIVE_INFINITY;
    private double smoothAcceleration;
    private boolean upToSpeed;
    private double hinderedAt;
    private double unusualAcceleration;
    private double usualAccelerationAt;
    private double onLineAt;
    private double steadySpeed;
    private double steadySince;

    OpponentModel(TrackGrid grid, RoadState first) {
        lap = new LapModel(grid);
        now = first;
    }

    /** Takes a sighting. A car is hindered by one close ahead or alongside, or by a flag. */
    void observe(RoadState seen, double at, boolean hindered) {
        double elapsed = at - time;
        if (elapsed > LONGEST_GAP) {
            smoothAcceleration = Math.max(seen.acceleration(), 2 * STILL_GAINING);
            upToSpeed = false;
            hinderedAt = at;
            usualAccelerationAt = at - UNKNOWN_DURATION;
            onLineAt = at - UNKNOWN_DURATION;
            steadySpeed = seen.speed();
            steadySince = at;
        } else {
            smoothAcceleration += (seen.acceleration() - smoothAcceleration) * elapsed / (SMOOTHING + elapsed);
            upToSpeed = !hindered
                    && seen.speed() > CRAWL
                    && (upToSpeed
                            || seen.speed() > UP_TO_SPEED * lap.speed(seen.s())
                            || smoothAcceleration < STILL_GAINING);
            hinderedAt = hindered || seen.speed() < CRAWL ? at : hinderedAt;
            lap.drove(now, seen, at - hinderedAt > BACK_ON_LINE, upToSpeed);
        }
        now = seen;
        time = at;
        if (Math.abs(seen.speed() - steadySpeed) > STEADY || Math.abs(seen.speed() - lap.speed(seen.s())) < STEADY) {
            steadySpeed = seen.speed();
            steadySince = at;
        }
        unusualAcceleration = seen.acceleration() - nearestUsualAcceleration();
        usualAccelerationAt = unusualAcceleration == 0 ? at : usualAccelerationAt;
        onLineAt = Math.abs(seen.d() - lap.line(seen.s())) < LINE_TOLERANCE ? at : onLineAt;
    }

    RoadState now() {
        return now;
    }

    /** How well it is predicted on the kind of road ahead of it: where it has been seen before, or where it has not. */
    PredictionAccuracy accuracy() {
        return lap.knowsLine(now.s() + now.speed()) ? whereSeen : whereUnseen;
    }

    /** When it was last seen, in seconds. */
    double time() {
        return time;
    }

    /** By how much its acceleration is outside the usual for the place, in m/s². */
    double unusualAcceleration() {
        return unusualAcceleration;
    }

    /** For how many seconds that has been so. */
    double unusualFor() {
        return time - usualAccelerationAt;
    }

    /** The probability that it holds a speed other than its usual one on purpose, as under a speed limit. */
    double holdsSpeed() {
        double steadyFor = time - steadySince;
        return steadyFor * steadyFor / (steadyFor * steadyFor + HELD_AFTER * HELD_AFTER);
    }

    /** For how many seconds it has been off its usual line. */
    double offLineFor() {
        return time - onLineAt;
    }

    private double nearestUsualAcceleration() {
        double reach = TIMING_TOLERANCE * now.speed();
        double before = lap.acceleration(now.s() - reach);
        double here = lap.acceleration(now.s());
        double after = lap.acceleration(now.s() + reach);
        return Maths.clamp(
                now.acceleration(),
                Math.min(here, Math.min(before, after)) - ACCELERATION_TOLERANCE,
                Math.max(0, Math.max(here, Math.max(before, after))) + ACCELERATION_TOLERANCE);
    }
}
