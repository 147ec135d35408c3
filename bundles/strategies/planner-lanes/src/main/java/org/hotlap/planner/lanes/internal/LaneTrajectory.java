package org.hotlap.planner.lanes.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.Stream;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Body;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.GripTable;
import org.hotlap.driving.lanes.Lane;

/** A path with its speeds: as fast as grip and orders allow, and trailing each car that blocks it. */
final class LaneTrajectory {
    private static final int N = LanePath.STATIONS;

    /** Trajectories are checked and compared this many seconds ahead. */
    private static final double HORIZON = 3;

    /** The metres kept behind a car at rest, to steer round it: where possible, and at least. */
    private static final double ROOM_TO_PASS = 24;

    private static final double LEAST_ROOM_TO_PASS = 10;

    /** They are gone once that car has this speed in m/s, or this part of what the turn allows. */
    private static final double ROLLING = 16;

    private static final double QUEUEING = 0.4;

    /** An error of up to this many m/s, and this part of the other car's speed, is worked off in about this many seconds. */
    private static final double SOFT_ERROR = 2;

    private static final double SOFT_PART = 0.1;
    private static final double SOFT_TIME = 0.4;

    /** An error in that distance is worked off at this rate in 1/s, and closing in takes this braking in m/s². */
    private static final double TRAIL_GAIN = 0.6;

    private static final double TRAIL_BRAKING = 4;

    /** Slowing on orders takes this part of the braking, and stopping at a place this many m/s². */
    private static final double ORDERED_BRAKING = 0.5;

    private static final double STOP_BRAKING = 3;

    /** A plan's speed is up to this many m/s from the expected one, so that the controller works its error off. */
    private static final double SPEED_LEAD = 0.4;

    /** The part of the side gap that may be given up before a car counts as in the way. A lane that is yet to be chosen has half of it, so that a pass does not begin at the margin. */
    private static final double SIDE_TOLERANCE = 0.2;

    /** The part by which the speed may be above the ceiling, and the metres of violation that all of it again is worth. */
    private static final double SPEED_TOLERANCE = 0.015;

    private static final double OVERSPEED_WEIGHT = 30;

    /** The least room from the car's side to the edge, in metres, and how much more that counts than room to a car. */
    private static final double EDGE_ROOM = 0.35;

    private static final double EDGE_WEIGHT = 3;

    /** The part of the steering lock that a path may use, and the metres of violation that all of it again is worth. */
    private static final double USABLE_LOCK = 0.88;

    private static final double LOCK_WEIGHT = 5;

    private final LanePath path;
    private final Surroundings now;
    private final Track track;
    private final Body body;
    private final double tightest;
    private final double gap;
    private final double sideGap;
    private final double[] speed = new double[N];
    private final double[] target = new double[N];
    private final double[] time = new double[N];

    /** For each leader, the last station up to which it is trailed; −1 if it does not block. */
    private final int[] trailUntil;

    /** For each leader, by how many m/s ours is too fast to trail it, as far as that is worked off gradually. */
    private final double[] softError;

    private final double violation;
    private final double trafficViolation;

    LaneTrajectory(LanePath path, Surroundings now, Setup setup, Settings settings, boolean chosen) {
        this.path = path;
        this.now = now;
        track = setup.track();
        body = setup.car().body();
        tightest = setup.car().tightestCurvature();
        gap = settings.get(LanesStrategy.GAP);
        sideGap = (1 - (chosen ? SIDE_TOLERANCE : SIDE_TOLERANCE / 2)) * settings.get(LanesStrategy.SIDE_GAP);
        trailUntil = new int[now.leaders().size()];
        Arrays.fill(trailUntil, -1);
        softError = now.leaders().stream()
                .mapToDouble(car -> Maths.clamp(
                        now.speed() - trailingSpeed(car, 0, 0),
                        -SOFT_ERROR,
                        Math.min(SOFT_ERROR, SOFT_PART * car.speedAt(0))))
                .toArray();
        // Slowing for one car can bring ours into the way of another. Each round trails some car further.
        do {
            planSpeeds();
        } while (findBlockers());
        trafficViolation = Stream.concat(now.leaders().stream(), now.others().stream())
                .mapToDouble(this::intrusion)
                .max()
                .orElse(0);
        violation = Math.max(roadViolation(), trafficViolation);
    }

    Merge merge() {
        return path.merge;
    }

    boolean trailing() {
        return Arrays.stream(trailUntil).anyMatch(until -> until >= 0);
    }

    /** By how much it breaks its margins to cars, edges and grip, in metres. It is zero for a safe one. */
    double violation() {
        return violation;
    }

    /** The same for its margins to cars alone. */
    double trafficViolation() {
        return trafficViolation;
    }

    /** How far it comes, in metres of s, if the speed that it has at the horizon is kept for as long again. */
    double progress() {
        int i = 1;
        while (i < N - 1 && time[i] < HORIZON) {
            i++;
        }
        double part = (HORIZON - time[i - 1]) / (time[i] - time[i - 1]);
        return path.ahead[i - 1]
                + part * (path.ahead[i] - path.ahead[i - 1])
                + HORIZON * (speed[i - 1] + Math.min(part, 1) * (speed[i] - speed[i - 1]));
    }

    Plan toPlan(double start) {
        var points = new ArrayList<Waypoint>(N);
        for (int i = 0; i < N; i++) {

            int k = Math.min(i, N - 2);
            double acceleration = (speed[k + 1] * speed[k + 1] - speed[k] * speed[k]) / (2 * path.step[k]);
            points.add(path.waypoint(
                    i,
                    start + time[i],
                    Maths.clamp(target[i], speed[i] - 2 * SPEED_LEAD, speed[i] + SPEED_LEAD),
                    acceleration));
        }
        return new Plan(points);
    }

    private void planSpeeds() {

        double ordered = now.orders().speedLimit();
        speed[0] = now.speed();
        target[0] = Math.min(allowed(0, 0), Math.max(ordered, speed[0] - SPEED_LEAD / 2));
        for (int i = 0; i < N - 1; i++) {
            var grip = now.limits().gripAt(path.s[i]);
            double v = speed[i];
            double step = path.step[i];
            double banking = track.banking(path.s[i]);
            double slope = track.slope(path.s[i]);
            double braking = grip.braking(v, path.curvature[i], banking, slope);
            double fastest = GripTable.reach(v, step, grip.acceleration(v, path.curvature[i], banking, slope));
            target[i + 1] = Math.min(
                    allowed(i + 1, time[i] + GripTable.duration(step, v, fastest)),
                    Math.max(ordered, GripTable.reach(v, step, -ORDERED_BRAKING * braking)));
            double hardest =
                    now.limits().recoveryGripAt(path.s[i]).hardestBraking(v, path.curvature[i], banking, slope);
            speed[i + 1] = Math.min(fastest, Math.max(target[i + 1], GripTable.reach(v, step, -hardest)));
            time[i + 1] = time[i] + GripTable.duration(step, v, speed[i + 1]);
        }
    }

    /** The most speed that turns, a place to stop and the cars that are trailed allow at a station. */
    private double allowed(int i, double at) {
        double most = Math.min(path.ceiling[i], GripTable.reach(0, now.toStop() - path.ahead[i], STOP_BRAKING));
        for (int j = 0; j < trailUntil.length; j++) {
            if (i <= trailUntil[j]) {
                var car = now.leaders().get(j);
                most = Maths.clamp(
                        trailingSpeed(car, i, at) + softError[j] * Math.max(0, 1 - at / (2 * SOFT_TIME)), 0, most);
            }
        }
        return most;
    }

    private double trailingSpeed(NearbyCar car, int i, double at) {
        double room = room(car, i, at);
        return car.speedAt(at)
                + (room < 0 ? TRAIL_GAIN * room : Math.min(TRAIL_GAIN * room, Math.sqrt(2 * TRAIL_BRAKING * room)));
    }

    /** How much further behind a car ours is at a station than it has to be. */
    private double room(NearbyCar car, int i, double at) {
        double itsSpeed = car.speedAt(at);
        // In a race the ordered gap is a time, and shrinks as both cars slow.
        double ordered = now.orders().gap()
                * (now.orders().mayPass() && itsSpeed < car.speedAt(0) ? itsSpeed / car.speedAt(0) : 1);
        // The car does not drop back for all of that room, which would bring a queue to rest.
        double roomToPass = Maths.clamp(car.aheadAt(0) - body.length(), LEAST_ROOM_TO_PASS, ROOM_TO_PASS);
        double wanted =
                Math.max(gap + ordered, roomToPass * (1 - itsSpeed / Math.min(ROLLING, QUEUEING * path.ceiling[0])));
        return car.aheadAt(at) - path.ahead[i] - body.length() - wanted;
    }

    /** Says whether some car now has to be trailed further than before. */
    private boolean findBlockers() {
        boolean found = false;
        for (int j = 0; j < trailUntil.length; j++) {
            var car = now.leaders().get(j);
            for (int i = trailUntil[j] + 1; i < N; i++) {
                if (blocks(car, i)) {
                    trailUntil[j] = i;
                    found = true;
                }
            }
        }
        return found;
    }

    private boolean blocks(NearbyCar car, int i) {
        int before = Math.max(0, i - 1);
        if (path.ahead[before] - car.aheadAt(time[before]) > body.length() + gap) {
            return false;
        }
        if (car.speedAt(0) < NearbyCar.AT_REST) {
            // It is in the way only where it stands.
            return path.ahead[i] > car.aheadAt(0) - body.length() - gap && sideOverlap(car, i) > 0;
        }
        double closing = Math.max(0, speed[i] - car.speedAt(time[i]));
        return room(car, i, time[i]) < closing / TRAIL_GAIN
                && (car.speedAt(0) >= now.passBelow() || sideOverlap(car, i) > 0);
    }

    private double sideOverlap(NearbyCar car, int i) {
        return car.halfWidth() + body.width() / 2 + sideGap - Math.abs(car.offsetAt(path.s[i], time[i]) - path.d[i]);
    }

    /** How deep the car comes inside another's margins. What is further off in time counts less. */
    private double intrusion(NearbyCar car) {
        double deepest = 0;
        double leadBefore = -car.aheadAt(0);
        for (int i = 1; i < N && time[i] < HORIZON; i++) {
            double lead = path.ahead[i] - car.aheadAt(time[i]);
            double apart = lead * leadBefore < 0 ? 0 : Math.abs(lead);
            deepest = Math.max(deepest, Math.min(body.length() + gap - apart, sideOverlap(car, i)) / (1 + time[i]));
            leadBefore = lead;
        }
        return deepest;
    }

    /** The lanes are on the road and within the grip; only a merge, or a car that is too fast already, is not. */
    private double roadViolation() {
        double worst = 0;
        for (int i = 0; i < N; i++) {
            worst = Math.max(worst, OVERSPEED_WEIGHT * (speed[i] / path.ceiling[i] - 1 - SPEED_TOLERANCE));
            worst = Math.max(worst, LOCK_WEIGHT * (Math.abs(path.curvature[i]) / tightest - USABLE_LOCK));
            if (!path.merge.after(path.ahead[i]).finished()) {
                double nose = Lane.nose(path.d[i], path.rate[i], path.curvature[i], body.length() / 2);
                double pastEdge = Math.max(
                        track.pastEdge(new RoadPoint(path.s[i], nose)),
                        track.pastEdge(new RoadPoint(path.s[i], path.d[i])));
                worst = Math.max(worst, EDGE_WEIGHT * (pastEdge + body.width() / 2 + EDGE_ROOM));
            }
        }
        return worst;
    }
}
