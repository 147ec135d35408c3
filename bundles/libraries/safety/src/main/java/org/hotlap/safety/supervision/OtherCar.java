package org.hotlap.safety.supervision;

import org.hotlap.api.Setup;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.jspecify.annotations.Nullable;

/** An opponent in the road frame: where it will pass each place, and the least progress that the rule lets it make. */
final class OtherCar {
    /** Below this speed in m/s, it is an obstacle. */
    private static final double AT_REST = 1.5;
    /** Its drift across the road is taken to last this many seconds. */
    private static final double DRIFT_TIME = 0.7;
    /** Up to the first distance from the race line it follows that, and from the second not at all. In metres. */
    static final double ON_LINE = 0.7;

    private static final double OFF_LINE = 2;
    static final double LEAST_STRETCH = 0.3;

    /** The most metres that the uncertainty of its position adds to its outline. */
    private static final double MOST_UNCERTAINTY = 0.6;

    /** In radians. Paths at a steeper angle cross, and the distance along the road keeps such cars apart. */
    private static final double MOST_ANGLE = 0.35;

    /** A car is out of control for so many seconds after its sideslip had this sine. */
    private static final double SLIDE_MEMORY = 2.5;

    private static final double SLIDING = 0.5;

    /** A slide begins above the first speed in m/s, and ends below the second. */
    private static final double SLIDING_SPEED = 12;

    private static final double LEAST_SLIDING_SPEED = 4;

    final Opponent opponent;
    /** Its s runs on from our own car's, past the end of the lap. */
    final double s;

    final double d;
    /** Along the road, in m/s. */
    final double speed;
    /** Metres of its path for each metre of s. */
    final double stretch;
    /** From centre to centre, the distances at which the outlines touch: in metres of s, and across the road. */
    final double touchAlong;

    final double touchAcross;
    /** One standard deviation of its position, along and across the road, in metres. */
    final double deviationAlong;

    final double deviationAcross;

    /** From 0 to 1: how much it follows the race line. */
    final double lineWeight;

    /** Its speed when it began to brake as it does now. */
    final double brakedFrom;

    /** The speed in m/s to which it may brake in full anywhere, for a flag or a hazard. */
    double fullBrakingTo = Double.POSITIVE_INFINITY;

    /** The part of the careful car's speeds at which it is seen to brake for a turn. */
    double pace = 1;

    /** The hard braking that it is seen to do, in m/s², and the speed in m/s to which that is taken to go on. */
    double seenBraking;

    double seenBrakingTo;

    private final Track track;
    private final Line line;
    private final double halfWidth;
    private final double halfLength;
    private final double slidAt;
    private final boolean outOfControl;
    private final double slope;
    private final double lineOffset;
    private final double lineSlope;

    /** With what the same car was a moment before. */
    OtherCar(Opponent opponent, RoadPoint place, SupervisorInput now, Setup setup, @Nullable OtherCar before) {
        brakedFrom = before != null && opponent.acceleration() < -TrafficRule.USUAL_BRAKING
                ? before.brakedFrom
                : opponent.speed();
        this.opponent = opponent;
        track = setup.track();
        line = setup.line();
        var body = setup.car().body();
        double ownS = now.place().s();
        s = ownS + track.ahead(ownS, place.s());
        d = place.d();
        double heading = track.heading(s);
        double cos = Math.cos(heading);
        double sin = Math.sin(heading);
        speed = Math.max(0, opponent.vx() * cos + opponent.vy() * sin);
        stretch = Math.max(LEAST_STRETCH, 1 - track.curvature(s) * d);
        slope = (opponent.vy() * cos - opponent.vx() * sin) * stretch / Math.max(speed, AT_REST);
        lineOffset = line.offset(s);
        lineSlope = line.offset(s + 0.5) - line.offset(s - 0.5);
        lineWeight = Maths.clamp((OFF_LINE - Math.abs(d - lineOffset)) / (OFF_LINE - ON_LINE), 0, 1);
        var spread = opponent.covariance();
        double mixed = 2 * cos * sin * spread.xy();
        deviationAlong = deviation(cos * cos * spread.xx() + mixed + sin * sin * spread.yy());
        deviationAcross = deviation(sin * sin * spread.xx() - mixed + cos * cos * spread.yy());
        // A car that slides shows its side.
        double sideways = opponent.vy() * Math.cos(opponent.yaw()) - opponent.vx() * Math.sin(opponent.yaw());
        double askew = Math.abs(sideways) / Math.max(opponent.speed(), AT_REST);
        halfWidth = body.width() / 2;
        halfLength = body.length() / 2;
        touchAlong = body.length() / stretch;
        double time = now.car().time();
        boolean fast = opponent.speed() > (before != null && before.outOfControl ? LEAST_SLIDING_SPEED : SLIDING_SPEED);
        slidAt = askew > SLIDING && fast ? time : before == null ? Double.NEGATIVE_INFINITY : before.slidAt;
        outOfControl = time < slidAt + SLIDE_MEMORY && fast;
        touchAcross = outOfControl && s > ownS + touchAlong
                ? track.leftWidth(s) + track.rightWidth(s)
                : body.width() + askew * askew * (body.length() - body.width()) / 2;
    }

    /** Such a car can end up anywhere across the road. */
    boolean isOutOfControl() {
        return outOfControl;
    }

    boolean isAtRest() {
        return opponent.speed() < AT_REST;
    }

    /** What two outlines take across the road beyond their widths: in a turn their ends stand out, and so they do if their paths are at an angle. */
    double overhang(double place, double ownSlope) {
        double length = 2 * halfLength;
        double angle = Math.abs(ownSlope - slope / stretch);
        return Math.abs(track.curvature(place)) * length * length / 8 + halfLength * Math.min(angle, MOST_ANGLE);
    }

    /** Its d where it passes a place. */
    double offsetAt(double place) {
        double drifted = Math.min(place - s, DRIFT_TIME * speed / stretch);
        double offset = d + slope * drifted + lineWeight * (line.offset(place) - lineOffset - lineSlope * drifted);
        // It stays on the road, unless it has left that already.
        return Maths.clamp(
                offset,
                Math.min(d, halfWidth - track.rightWidth(place)),
                Math.max(d, track.leftWidth(place) - halfWidth));
    }

    /** How far a point is from the arc that it drives if it keeps its curvature, in metres. */
    double distanceFromArc(double x, double y) {
        double pace = Math.max(opponent.speed(), AT_REST);
        double dx = x - opponent.x();
        double dy = y - opponent.y();
        double aside = (dy * opponent.vx() - dx * opponent.vy()) / pace;
        return Math.abs(aside - opponent.yawRate() / pace * (dx * dx + dy * dy) / 2);
    }

    private static double deviation(double variance) {
        return Math.min(MOST_UNCERTAINTY, Math.sqrt(Math.max(0, variance)));
    }
}
