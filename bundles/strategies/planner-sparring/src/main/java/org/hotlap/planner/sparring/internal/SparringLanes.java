package org.hotlap.planner.sparring.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.road.Track;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneBank;

/** The lanes that the sparring partner chooses from. */
final class SparringLanes {
    /** The odd line crosses the road and comes back in about this many metres. */
    private static final double WAVELENGTH = 700;

    /** What it leaves beside a car alongside, in metres. */
    private static final double SIDE_GAP = 1.4;

    private final Track track;
    private final LaneBank bank;
    private final List<Lane> fixed;
    private final Lane own;
    private final Lane roomOnTheLeft;
    private final Lane roomOnTheRight;

    SparringLanes(Setup setup, LaneBank bank, double oddness) {
        this.bank = bank;
        track = setup.track();
        fixed = bank.lanes().subList(1, bank.lanes().size());
        double phase = new SplittableRandom(setup.seed()).nextDouble(2 * Math.PI);
        double perMetre = 2 * Math.PI * Math.max(1, Math.round(track.length() / WAVELENGTH)) / track.length();
        DoubleUnaryOperator aside = s -> {
            double across = (1 + Math.sin(phase + perMetre * s)) / 2;
            return oddness * (across * fromRaceLine(1, s) + (1 - across) * fromRaceLine(-1, s));
        };
        own = oddness == 0 ? bank.lanes().get(0) : bank.besideRaceLine(aside);
        double room = setup.car().body().width() + SIDE_GAP;
        roomOnTheLeft = squeezed(aside, -1, room);
        roomOnTheRight = squeezed(aside, 1, room);
    }

    /** The line that it drives when it is alone. */
    Lane own() {
        return own;
    }

    /** Its own line, with room for a car on a side: 1 for the left, and −1 for the right. */
    Lane leavingRoom(int side) {
        return side > 0 ? roomOnTheLeft : roomOnTheRight;
    }

    /** The lane along the edge on a side. */
    Lane outermost(int side) {
        return fixed.get(side > 0 ? fixed.size() - 1 : 0);
    }

    /** The lane of the road that is nearest to a place. */
    Lane nearest(double s, double d) {
        return Collections.min(
                fixed, Comparator.comparingDouble(lane -> Math.abs(lane.offset().at(s) - d)));
    }

    /** The lane that is nearest to the middle of a band. */
    Lane within(Orders.Band band, double s) {
        double middle = (band.right() + band.left()) / 2;
        return nearest(s, middle * track.leftWidth(s) - (1 - middle) * track.rightWidth(s));
    }

    private double fromRaceLine(int side, double s) {
        return outermost(side).offset().at(s) - bank.lanes().get(0).offset().at(s);
    }

    /** Its own line as it would be on a road that is narrower by some room, and keeps the edge on one side. */
    private Lane squeezed(DoubleUnaryOperator aside, int side, double room) {
        return bank.besideRaceLine(s -> {
            double part = room / Math.max(room, fromRaceLine(1, s) - fromRaceLine(-1, s));
            return (1 - part) * aside.applyAsDouble(s) + part * fromRaceLine(side, s);
        });
    }
}
