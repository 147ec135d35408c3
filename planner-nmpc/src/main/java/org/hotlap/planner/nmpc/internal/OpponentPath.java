package org.hotlap.planner.nmpc.internal;

import org.hotlap.api.geometry.Angles;
import org.hotlap.api.perception.Opponent;
import org.hotlap.car.Maths;
import org.hotlap.optimal.racing.LineFrame;

/** An opponent's predicted places at the horizon's nodes, in the line's frame. */
final class OpponentPath {
    private static final double AT_REST = 1;

    /** A car at rest is taken to stay there unless it gains more than this many m/s². */
    private static final double PULLING_AWAY = 2;

    /** How long an opponent's acceleration and its drift across the road last, in seconds. */
    private static final double SPEEDING_TIME = 1.5;

    private static final double DRIFT_TIME = 0.5;

    /** A car within about this many metres of the race line is taken to follow it; one far from it, to keep its lane. */
    private static final double ON_LINE = 1.5;

    /** Up to this angle to the line an outline is sheared, and the rest of the angle makes it larger. */
    private static final double MOST_SKEW = 0.35;

    /** An outline grows by the standard deviation of its position, up to this many metres. */
    private static final double MOST_BLUR = 0.7;

    private final int id;
    private final double[] s;
    private final double[] n;
    private final double[] inLane;
    private final double[] speed;
    private final double skew;
    private final double halfLength;
    private final double halfWidth;

    OpponentPath(Opponent opponent, LineFrame.Place place, TrackModel circuit) {
        var frame = circuit.frame();
        int nodes = circuit.horizon().stages() + 1;
        id = opponent.id();
        s = new double[nodes];
        n = new double[nodes];
        inLane = new double[nodes];
        speed = new double[nodes];
        double heading = frame.heading(place.s());
        var body = circuit.car().body();
        double angle = Angles.between(2 * heading, 2 * opponent.yaw()) / 2;
        skew = Maths.clamp(angle, -MOST_SKEW, MOST_SKEW);
        double sin = Math.abs(Math.sin(angle - skew));
        double cos = Math.abs(Math.cos(angle - skew));
        var spread = opponent.covariance().turned(-heading);
        halfLength = (body.length() * cos + body.width() * sin) / 2 + blur(spread.xx());
        halfWidth = (body.length() * sin + body.width() * cos) / 2 + blur(spread.yy());

        s[0] = place.s();
        n[0] = place.n();
        speed[0] = opponent.vx() * Math.cos(heading) + opponent.vy() * Math.sin(heading);
        double drift = opponent.vy() * Math.cos(heading) - opponent.vx() * Math.sin(heading);
        predict(circuit, isAtRest() && opponent.acceleration() < PULLING_AWAY ? 0 : opponent.acceleration(), drift);
    }

    int id() {
        return id;
    }

    double s(int node) {
        return s[node];
    }

    double n(int node) {
        return n[node];
    }

    /** Where it would be if it kept its lane of the road, as it must beside another car. */
    double inLane(int node) {
        return inLane[node];
    }

    double speed(int node) {
        return speed[node];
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
        return Math.abs(speed[0]) < AT_REST;
    }

    private void predict(TrackModel circuit, double acceleration, double drift) {
        var frame = circuit.frame();
        double keepsLane = n[0] * n[0] / (n[0] * n[0] + ON_LINE * ON_LINE);
        double laneDrift = speed[0] * (middle(frame, s[0] + 1) - middle(frame, s[0] - 1)) / 2;
        double overCeiling = Math.max(1, speed[0] / circuit.ceiling().at(s[0]));
        double edgeRoom = Math.min(
                halfWidth + circuit.tuning().edgeMargin(), Math.min(frame.left(s[0]) - n[0], n[0] - frame.right(s[0])));
        for (int k = 1; k < s.length; k++) {
            double time = circuit.horizon().time(k);
            double dt = circuit.horizon().duration(k - 1);
            double free = speed[k - 1] + dt * acceleration * Math.exp(-time / SPEEDING_TIME);
            speed[k] = Maths.clamp(free, 0, overCeiling * circuit.ceiling().at(s[k - 1] + dt * speed[k - 1]));
            double stretch = Math.max(1 - frame.curvature(s[k - 1]) * n[k - 1], 0.5);
            s[k] = s[k - 1] + dt * (speed[k - 1] + speed[k]) / 2 / stretch;
            double drifting = DRIFT_TIME * (1 - Math.exp(-time / DRIFT_TIME));
            double withLine = n[0] + drift * drifting;
            double withRoad = withLine + middle(frame, s[k]) - middle(frame, s[0]) - laneDrift * drifting;
            double right = frame.right(s[k]) + edgeRoom;
            double left = frame.left(s[k]) - edgeRoom;
            n[k] = Maths.clamp(withLine + keepsLane * (withRoad - withLine), right, left);
            inLane[k] = Maths.clamp(withRoad, right, left);
        }
    }

    private static double blur(double variance) {
        return Math.min(Math.sqrt(Math.max(0, variance)), MOST_BLUR);
    }

    private static double middle(LineFrame frame, double s) {
        return (frame.left(s) + frame.right(s)) / 2;
    }
}
