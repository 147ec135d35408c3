package org.hotlap.driver.internal.rules;

import org.hotlap.api.Setup;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.car.Maths;
import org.jspecify.annotations.Nullable;

/**
 * Counts our own car's moves off the race line on the straight that it is on. It counts a smaller move than the
 * stewards do, since its position is uncertain.
 */
final class DefensiveMoves {
    /** A move counts from this part of the car's width, and has ended once the car has come back by this many metres. */
    private static final double COUNTED = 0.75;

    private static final double COME_BACK = 0.6;

    private final Line line;
    private final double counted;
    private RightOfWay.@Nullable Turn turn;
    private RoadPoint last = new RoadPoint(0, 0);
    private int finished;

    /** The move that is under way: its length to the left in metres, and how far the car has since come back. */
    private double move;

    private double back;

    DefensiveMoves(Setup setup) {
        line = setup.line();
        counted = COUNTED * setup.car().body().width();
    }

    /** Takes the car's place, the turn that it is coming to, and whether a car is close behind. */
    void follow(RoadPoint place, RightOfWay.Turn next, boolean chased) {
        if (!next.equals(turn)) {
            turn = next;
            finished = 0;
            move = 0;
            back = 0;
        } else {
            double offLine = place.d() - line.offset(place.s());
            double acrossRoad = place.d() - last.d();
            double acrossLine = offLine - (last.d() - line.offset(last.s()));
            // Neither following the race line nor holding a lane is a move.
            double step = Maths.clamp(acrossRoad, Math.min(0, acrossLine), Math.max(0, acrossLine));
            if (step * move < 0 || back > 0) {
                back = Math.max(0, back - step * Math.signum(move));
            } else if (chased && step * offLine > 0) {
                move += step;
            }
            if (back > Math.min(COME_BACK, Math.abs(move))) {
                finished += Math.abs(move) > counted ? 1 : 0;
                move = 0;
                back = 0;
            }
        }
        last = place;
    }

    /** The moves that are over. One that is under way may go on. */
    int finished() {
        return finished;
    }
}
