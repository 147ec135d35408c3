package org.hotlap.planner.candidates.internal.manoeuvres;

import org.hotlap.driving.lanes.Lane;

/**
 * A shift onto a lane, which is then kept.
 *
 * @param travelled how far into the shift the car is, in metres of s
 */
public record Manoeuvre(Lane lane, LateralProfile shift, double travelled) {
    /** Whether the shift is over. */
    public boolean settled() {
        return travelled >= shift.length();
    }

    Manoeuvre after(double distance) {
        return new Manoeuvre(lane, shift, Math.max(0, travelled + distance));
    }

    /** Its d at the car, which is at s. */
    double offset(double s) {
        return lane.offset().at(s) + shift.offsetAt(travelled);
    }

    /** Its d′ at the car, which is at s. */
    double rate(double s) {
        return lane.rate().at(s) + shift.rateAt(travelled);
    }
}
