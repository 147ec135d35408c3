package org.hotlap.planner.lanes.internal;

import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.Lateral;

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

    /** At an s that is so many metres ahead of the car. */
    Lateral at(double s, double ahead) {
        double x = travelled + ahead;
        return new Lateral(
                lane.offset().at(s) + shift.offsetAt(x),
                lane.rate().at(s) + shift.rateAt(x),
                lane.bend().at(s) + shift.bendAt(x));
    }
}
