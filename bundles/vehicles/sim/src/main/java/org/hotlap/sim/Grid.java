package org.hotlap.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Envelope;
import org.hotlap.car.Maths;

/** Places the cars for the start. */
final class Grid {
    private static final double ROLLING_SPEED = 100 / 3.6;
    private static final double POLE_BEFORE_LINE = 12;
    private static final double STAGGER = 12;
    private static final double COLUMN_OFFSET = 2.5;

    /** The time between cars at a flying start, in seconds. */
    private static final double FLYING_GAP = 0.4;

    /** The part of the grip that a moving start uses, which leaves the controllers room to settle. */
    private static final double START_GRIP = 0.8;

    /** The speed at a place is worked out from the turns this far ahead, in metres. */
    private static final double BRAKING_HORIZON = 400;

    private static final double STEP = 4;

    /** How far the seed moves a car along and across the track, in metres. */
    private static final double JITTER_ALONG = 1.5;

    private static final double JITTER_ACROSS = 0.2;

    /** A car's place, direction, speed and the curvature that it is following. */
    record Slot(RoadPoint place, double heading, double speed, double curvature) {}

    private final RaceSetup raceSetup;
    private final Track track;

    /** The s behind which the grid forms. */
    private final double front;

    private Grid(RaceSetup raceSetup) {
        this.raceSetup = raceSetup;
        track = raceSetup.track();
        front = raceSetup.midLap().map(RaceSetup.MidLapStart::s).orElse(0.0);
    }

    /** The slots in grid order. Their s is not wrapped: behind the start line it is negative. */
    static List<Slot> of(RaceSetup raceSetup, SplittableRandom random) {
        if (raceSetup.start() == Start.PIT) {
            return boxes(raceSetup);
        }
        var grid = new Grid(raceSetup);
        var slots = new ArrayList<Slot>();
        double s = grid.front - POLE_BEFORE_LINE;
        for (var entrant : raceSetup.entrants()) {
            s = grid.clearOfObstacles(s);
            if (s < grid.front + STAGGER - raceSetup.track().length()) {
                throw new BadInputException(
                        "The grid of " + raceSetup.entrants().size() + " cars does not fit on "
                                + raceSetup.track().name() + ". Use fewer cars or obstacles.");
            }
            var slot = grid.slot(
                    entrant,
                    s + random.nextDouble(-JITTER_ALONG, JITTER_ALONG),
                    slots.size() % 2 == 0 ? 1 : -1,
                    random.nextDouble(-JITTER_ACROSS, JITTER_ACROSS));
            slots.add(slot);
            s -= STAGGER + (raceSetup.start() == Start.FLYING ? FLYING_GAP * slot.speed() : 0);
        }
        return slots;
    }

    private static List<Slot> boxes(RaceSetup raceSetup) {
        var track = raceSetup.track();
        return track
                .pitLane()
                .orElseThrow()
                .boxes()
                .subList(0, raceSetup.entrants().size())
                .stream()
                .map(box -> new Slot(box, track.heading(box.s()), 0, 0))
                .toList();
    }

    private double clearOfObstacles(double wanted) {
        double s = wanted;
        while (s > front - track.length() && obstacleWithin(s, -STAGGER, STAGGER)) {
            s -= STAGGER;
        }
        return s;
    }

    private boolean obstacleWithin(double s, double from, double to) {
        return raceSetup.obstacles().stream()
                .mapToDouble(o -> track.ahead(s, o.s()))
                .anyMatch(ahead -> ahead > from && ahead < to);
    }

    private Slot slot(Entrant entrant, double s, int side, double jitter) {
        if (raceSetup.start() == Start.FLYING) {
            var line = raceSetup.line();
            double safe = raceSetup
                    .midLap()
                    .filter(start -> raceSetup.obstacles().isEmpty())
                    .map(start -> Math.min(
                            entrant.startSpeedLimit(), start.flyingSpeed().applyAsDouble(s)))
                    .orElseGet(() -> safeSpeed(entrant, s, line::curvature));
            double speed = Math.min(line.speed(s), safe);
            return new Slot(new RoadPoint(s, line.offset(s)), line.heading(s), speed, line.curvature(s));
        }
        double halfWidth = (track.leftWidth(s) + track.rightWidth(s)) / 2;
        double room = Math.max(0, halfWidth - entrant.car().body().width());
        double d = track.leftWidth(s) - halfWidth + Maths.clamp(side * COLUMN_OFFSET + jitter, -room, room);
        DoubleUnaryOperator curvature = at -> track.curvature(at) / (1 - track.curvature(at) * d);
        double speed =
                raceSetup.start() == Start.ROLLING ? Math.min(ROLLING_SPEED, safeSpeed(entrant, s, curvature)) : 0;
        return new Slot(new RoadPoint(s, d), track.heading(s), speed, curvature.applyAsDouble(s));
    }

    /** The most speed from which the car can take the turns ahead, and stop for a parked car. */
    private double safeSpeed(Entrant entrant, double s, DoubleUnaryOperator curvature) {
        var envelope = new Envelope(entrant.car()).withGrip(START_GRIP);
        double speed = entrant.startSpeedLimit();
        for (double at = s + BRAKING_HORIZON; at >= s; at -= STEP) {
            double turn = curvature.applyAsDouble(at);
            speed = obstacleWithin(at, 0, STAGGER) ? 0 : Math.min(speed, envelope.maxSpeed(turn, track.banking(at)));
            speed = Math.sqrt(speed * speed
                    + 2 * STEP * Math.max(0, envelope.braking(speed, turn, track.banking(at), track.slope(at))));
        }
        return Math.min(
                speed,
                Math.min(entrant.startSpeedLimit(), envelope.maxSpeed(curvature.applyAsDouble(s), track.banking(s))));
    }
}
