package org.hotlap.planner.candidates.internal;

import org.hotlap.api.geometry.Angles;
import org.hotlap.api.sensing.CarState;
import java.util.Collections;
import java.util.Comparator;
import org.hotlap.driving.lanes.GripTable;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneBank;
import java.util.List;
import org.hotlap.car.Maths;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;

/** Makes the shifts from the path that the car is on to each lane that its orders allow. */
final class Manoeuvres {
    /** A car further than this many metres from its manoeuvre gets a new one from where it really is. */
    private static final double STRAYED = 0.8;

    /** A shift takes this part of the grip that the turn leaves, within these bounds in m/s². */
    private static final double SPARE_USED = 0.6;

    private static final double GENTLEST = 1.2;
    private static final double BRISKEST = 4;

    /** An urgent shift takes this many times as much. */
    private static final double URGENCY = 2.5;

    /** Shifts are laid out for at least this speed, in m/s, and this much more than the car has. */
    private static final double LEAST_SPEED = 9;

    /** Every shift is drawn out by this many seconds, so that a small one is soft. */
    private static final double SLACK = 0.3;

    /** The steepest that a path may leave the road's direction, as d′. */
    private static final double STEEPEST = 1;

    private final Track track;
    private final LaneBank bank;
    private double s;
    private double offset;
    private double rate;
    private double speed;
    private double force;

    Manoeuvres(Track track, LaneBank bank) {
        this.track = track;
        this.bank = bank;
    }

    /**
     * Sets where the next shifts start. That is on the manoeuvre being driven, so that the controller sees its own
     * error and works it off, unless the car is elsewhere.
     *
     * @return whether the car is still on that manoeuvre
     */
    boolean startFrom(Manoeuvre driven, boolean beingDriven, CarState car, RoadPoint place, GripTable grip) {
        s = place.s();
        speed = Math.max(car.speed(), LEAST_SPEED);
        boolean onIt = beingDriven && Math.abs(driven.offset(s) - place.d()) < STRAYED;
        offset = onIt ? driven.offset(s) : place.d();
        rate = onIt ? driven.rate(s) : Maths.clamp((1 - track.curvature(s) * place.d()) * Math.tan(Angles.between(track.heading(s), car.course())), -STEEPEST, STEEPEST);
        double turn = driven.lane().isRaceLine() ? car.ay() : car.speed() * car.speed() * track.curvature(s);
        double spare = grip.lateralLimit(speed, turn, track.banking(s)) - Math.abs(turn);
        force = Maths.clamp(SPARE_USED * spare, GENTLEST, BRISKEST) / (speed * speed);
        return onIt;
    }

    Manoeuvre to(Lane lane, boolean urgent) {
        return new Manoeuvre(lane, Shift.within(urgent ? URGENCY * force : force, SLACK * speed, offset - lane.offset().at(s), rate - lane.rate().at(s)), 0);
    }

    /** The lanes whose place across the road is within a band, or else the nearest one. */
    List<Lane> within(Orders.Band band) {
        if (band.right() <= 0 && band.left() >= 1) {
            return bank.lanes();
        }
        var lanes = bank.lanes().subList(1, bank.lanes().size());
        var inside = lanes.stream().filter(lane -> outside(lane, band) <= 0).toList();
        return inside.isEmpty() ? List.of(Collections.min(lanes, Comparator.comparingDouble(lane -> outside(lane, band)))) : inside;
    }

    private double outside(Lane lane, Orders.Band band) {
        double across = (lane.offset().at(s) + track.rightWidth(s)) / (track.leftWidth(s) + track.rightWidth(s));
        return Math.max(band.right() - across, across - band.left());
    }
}
