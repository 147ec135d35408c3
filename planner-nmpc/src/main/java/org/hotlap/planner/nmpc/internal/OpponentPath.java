package org.hotlap.planner.nmpc.internal;

import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.car.Maths;
import org.hotlap.driving.racing.Rival;

/** An opponent's predicted places at the horizon's nodes, in the line's frame. */
final class OpponentPath {
    /** Up to this angle to the line an outline is sheared, and the rest of the angle makes it larger. */
    private static final double MOST_SKEW = 0.35;

    /** An outline grows by the standard deviation of its position, up to this many metres. */
    private static final double MOST_UNCERTAINTY = 0.7;

    private final Rival rival;
    private final PlanningModel model;
    private final double[] s;
    private final double[] n;
    private final double[][] leavingRoom = new double[2][];
    private final double skew;
    private final double halfLength;
    private final double halfWidth;

    /** On the lap that is nearest to {@code ownS}, which is our car's distance along the line. */
    OpponentPath(Rival rival, PlanningModel model, double ownS) {
        this.rival = rival;
        this.model = model;
        int nodes = model.horizon().stages() + 1;
        s = new double[nodes];
        n = new double[nodes];
        for (int k = 0; k < nodes; k++) {
            double ahead = ahead(k);
            var place = model.frame().locate(new RoadPoint(rival.place(ahead), rival.offsetAt(ahead)), ownS);
            s[k] = place.s();
            n[k] = place.n();
        }
        var opponent = rival.opponent();
        double heading = model.frame().heading(s[0]);
        var body = model.car().body();
        double angle = Angles.between(2 * heading, 2 * opponent.yaw()) / 2;
        skew = Maths.clamp(angle, -MOST_SKEW, MOST_SKEW);
        double sin = Math.abs(Math.sin(angle - skew));
        double cos = Math.abs(Math.cos(angle - skew));
        var spread = opponent.covariance().turned(-heading);
        halfLength = (body.length() * cos + body.width() * sin) / 2 + deviation(spread.xx());
        halfWidth = (body.length() * sin + body.width() * cos) / 2 + deviation(spread.yy());
    }

    Rival rival() {
        return rival;
    }

    int id() {
        return rival.id();
    }

    double s(int node) {
        return s[node];
    }

    double n(int node) {
        return n[node];
    }

    /** Its n if it leaves room for our car on one side of it. */
    double leavingRoom(int node, Side ours) {
        int index = (ours.sign + 1) / 2;
        if (leavingRoom[index] == null) {
            leavingRoom[index] = new double[s.length];
            for (int k = 0; k < s.length; k++) {
                var place = new RoadPoint(rival.place(ahead(k)), rival.offsetLeavingRoom(ahead(k), -ours.sign));
                leavingRoom[index][k] = model.frame().locate(place, s[k]).n();
            }
        }
        return leavingRoom[index][node];
    }

    double speed(int node) {
        return rival.speedAt(model.horizon().time(node));
    }

    /** What a gap that is ordered for racing comes to at a node. It is a distance in time, and shrinks as this car slows. */
    double orderedGap(double gap, int node) {
        double length = model.car().body().length();
        return isAtRest() ? gap : (length + gap) * Math.min(1, speed(node) / speed(0)) - length;
    }

    /** The angle of its outline to the line: its own at first, and later that of its path. */
    double skew(int node) {
        double length = s[node] - s[node - 1];
        return isAtRest() || length < 0.1 ? skew : Maths.clamp((n[node] - n[node - 1]) / length, -MOST_SKEW, MOST_SKEW);
    }

    /** Of its outline, along the line. */
    double halfLength() {
        return halfLength;
    }

    /** Of its outline, across the line. */
    double halfWidth() {
        return halfWidth;
    }

    boolean isAtRest() {
        return rival.isAtRest();
    }

    private double ahead(int node) {
        return rival.aheadAt(model.horizon().time(node));
    }

    private static double deviation(double variance) {
        return Math.min(Math.sqrt(Math.max(0, variance)), MOST_UNCERTAINTY);
    }
}
