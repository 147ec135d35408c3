package org.hotlap.sim.stewards;

import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.track.laps.Turns;
import org.jspecify.annotations.Nullable;

/**
 * Watches one car's defensive moves. A move takes it more than its own width across the road and away from the race
 * line, both at once. So following the line, holding a lane and returning to the line are no moves.
 */
final class BlockingJudge {
    /** A car has changed direction once it is this many metres back from the furthest that it went. */
    private static final double REVERSAL = 1;

    /** It is braking from this many m/s², and for a turn within this many seconds of the turn's braking point. */
    private static final double BRAKING = 4;

    private static final double EARLY_BRAKING = 1.5;

    private final Track track;
    private final Line line;
    private final Turns turns;
    private final int allowed;
    private RightOfWay.@Nullable Turn turn;
    private double d;
    private double offLine;
    private int moves;

    /** The present swing: its side, how far it is back from its furthest, and its parts that count, in metres. */
    private double side;

    private double back;
    private double outward;
    private double underBraking;

    BlockingJudge(Track track, Line line, Turns turns, int allowed) {
        this.track = track;
        this.line = line;
        this.turns = turns;
        this.allowed = allowed;
    }

    /** Looks at the car, and at the one that it may be defending against. Returns an offence that is just complete. */
    Penalty.@Nullable Offence observe(GroundTruth car, @Nullable GroundTruth attacker) {
        var place = car.place();
        double nowOffLine = place.d() - line.offset(place.s());
        double byRoad = place.d() - d;
        double byLine = nowOffLine - offLine;
        d = place.d();
        offLine = nowOffLine;
        var next = turns.at(place.s());
        if (!next.equals(turn)) {
            turn = next;
            moves = 0;
            beginSwing(0);
            return null;
        }
        double step = byRoad * byLine > 0 ? Math.copySign(Math.min(Math.abs(byRoad), Math.abs(byLine)), byRoad) : 0;
        back = Math.max(0, back - side * step);
        if (side == 0 || back > REVERSAL) {
            beginSwing(Math.signum(step));
        }
        boolean turning = turns.isIn(next, place.s()) && track.ahead(place.s(), next.entry()) <= 0;
        if (attacker == null || turning || side * offLine <= 0) {
            return null;
        }

        double width = car.body().width();
        boolean wasMove = outward > width;
        boolean wasLate = underBraking > width;
        outward += wasMove ? 0 : side * step;
        if (!wasLate && brakesFor(next, car) && side * (attacker.place().d() - d) > 0) {
            underBraking += side * step;
        }
        moves += !wasMove && outward > width ? 1 : 0;
        if (!wasLate && underBraking > width) {
            return Penalty.Offence.MOVING_UNDER_BRAKING;
        }
        return !wasMove && outward > width && moves > allowed ? Penalty.Offence.WEAVING : null;
    }

    private boolean brakesFor(RightOfWay.Turn next, GroundTruth car) {
        double s = car.place().s();
        return car.state().ax() < -BRAKING
                && (turns.isIn(next, s)
                        || track.wrap(next.brakingPoint() - s)
                                < EARLY_BRAKING * car.state().speed());
    }

    private void beginSwing(double towards) {
        side = towards;
        back = 0;
        outward = 0;
        underBraking = 0;
    }
}
