package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.Optional;
import java.util.function.Function;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.GripTable;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.PlanFollowing;

/** The manoeuvre being driven, and the place on it from which the next one would start. */
final class ActiveManoeuvre {

    /** A shift takes this part of the grip that the turn leaves, within these bounds in m/s². */
    private static final double SPARE_USED = 0.6;

    private static final double GENTLEST = 1.2;
    private static final double BRISKEST = 4;

    /** Shifts are laid out for at least this speed in m/s, or they would outrun the steering as the car pulls away. */
    private static final double LEAST_SPEED = 15;

    /** How long a new shift turns as the one before it would have, in seconds. */
    private static final double LEAD_IN = 0.2;

    /**
     * A new manoeuvre is driven for at least this many seconds. Each starts with the lead-in, so a car that changed its
     * mind every cycle would never steer.
     */
    private static final double COMMITTED = 0.3;

    /** Below this speed in m/s, a car gets nowhere in that time. */
    private static final double CREEPING = 1;

    private final Track track;
    private Manoeuvre driven;
    private boolean begun;
    private boolean onIt;
    private double s;
    private double offset;
    private double rate;
    private double rateAfterLead;
    private double lead;
    private double speed;
    private double force;
    private double time;
    private boolean moving;
    private double committedUntil = Double.NEGATIVE_INFINITY;

    ActiveManoeuvre(Track track, Lane raceLine) {
        this.track = track;
        driven = new Manoeuvre(raceLine, LateralProfile.NONE, 0);
    }

    /**
     * Follows the car. New shifts start on the manoeuvre being driven, so that the controller sees its own error and
     * works it off, unless the car is elsewhere.
     */
    void advance(Situation now, RoadPoint place, GripTable grip) {
        var car = now.car();
        driven = driven.after(begun ? track.ahead(s, place.s()) : 0);
        s = place.s();
        time = car.time();
        moving = car.speed() > CREEPING;
        onIt = begun
                && PlanFollowing.isOn(ahead -> driven.after(ahead).offset(track.wrap(s + ahead)), now, place, track);
        lead = LEAD_IN * car.speed();
        if (onIt) {
            offset = driven.offset(s);
            rate = driven.rate(s);
            rateAfterLead = driven.after(lead).rate(track.wrap(s + lead));
        } else {
            var start = PlanFollowing.takeOver(now, place, track);
            offset = start.offset();
            rate = start.rate();
            rateAfterLead = rate + lead * start.bend();
        }
        speed = Math.max(car.speed(), LEAST_SPEED);
        double turn = car.speed()
                * car.speed()
                * Lane.curvature(
                        track.curvature(s),
                        0,
                        offset,
                        rate,
                        driven.lane().bend().at(s));
        double spare = grip.lateralLimit(speed, turn, track.banking(s)) - Math.abs(turn);
        force = Maths.clamp(SPARE_USED * spare, GENTLEST, BRISKEST) / (speed * speed);
    }

    void commit(Manoeuvre chosen) {
        if (chosen.travelled() == 0 && moving) {
            committedUntil = time + COMMITTED;
        }
        driven = chosen;
        begun = true;
    }

    Optional<Manoeuvre> committed() {
        return time < committedUntil ? driven() : Optional.empty();
    }

    Optional<Manoeuvre> driven() {
        return onIt ? Optional.of(driven) : Optional.empty();
    }

    Manoeuvre shiftTo(Lane lane, Function<ShiftStart, LateralProfile> shape) {
        double aside = offset - lane.offset().at(s);
        double drift = rate - lane.rate().at(s);
        double swerve = lead > 0 ? (rateAfterLead - lane.rate().at(track.wrap(s + lead)) - drift) / lead : 0;
        var after = new ShiftStart(aside + lead * (drift + swerve * lead / 2), drift + swerve * lead, force, speed);
        return new Manoeuvre(lane, new LeadIn(aside, drift, swerve, lead, shape.apply(after)), 0);
    }
}
