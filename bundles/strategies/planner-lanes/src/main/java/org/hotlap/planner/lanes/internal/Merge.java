package org.hotlap.planner.lanes.internal;

import org.hotlap.driving.lanes.Lane;

/**
 * A minimum-jerk shift onto a lane, which is then kept.
 *
 * @param travelled how far into the shift the car is, in metres of s
 */
record Merge(Lane lane, MinimumJerk shift, double travelled) {
    boolean finished() {
        return travelled >= shift.length();
    }

    Merge after(double distance) {
        return new Merge(lane, shift, Math.max(0, travelled + distance));
    }

    /** Its d at a place that is so many metres ahead of the car. */
    double offset(double s, double ahead) {
        return lane.offset().at(s) + shift.offsetAt(travelled + ahead);
    }

    double rate(double s, double ahead) {
        return lane.rate().at(s) + shift.rateAt(travelled + ahead);
    }

    double bend(double s, double ahead) {
        return lane.bend().at(s) + shift.bendAt(travelled + ahead);
    }
}
