package org.hotlap.itests.nmpc;

import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Demand;
import org.hotlap.car.Envelope;
import org.hotlap.car.Maths;

/** A quasi-steady lap along a given line, with any of the ways in which TUM's model differs from Hotlap's. */
final class PointMass {
    /** In metres. A crest's curvature is taken over this far to either side. */
    private static final double SPACING = 2;

    private static final double CREST_REACH = 10;
    private static final double TOLERANCE = 1e-3;
    private static final double MOST_ACCELERATION = 80;
    private static final int DIAMOND_SAMPLES = 12;

    private final Envelope envelope;
    private final double margin;
    private final Set<Difference> differences;

    enum Difference {
        /** The margin comes off every acceleration, the engine's too, and not off the tyres' friction. */
        MARGIN_ON_ACCELERATIONS,
        /** The limit is the largest diamond |ax / A|ᵖ + |ay / B|ᵖ ≤ 1, with p from 1 to 2, inside the tyres' own. */
        DIAMOND,
        /** Crests take load off the tyres, and dips add it. */
        CRESTS
    }

    /** A place on the line. The dip is its vertical curvature, and the step the distance to the next place. */
    private record Station(double step, double curvature, double banking, double slope, double dip) {}

    /** For a car with all its grip, of which a part may be used. */
    PointMass(Car car, double part, Set<Difference> differences) {
        boolean onAccelerations = differences.contains(Difference.MARGIN_ON_ACCELERATIONS);
        envelope = new Envelope(car).withGrip(onAccelerations ? 1 : part);
        margin = onAccelerations ? part : 1;
        this.differences = Set.copyOf(differences);
    }

    /** In seconds. */
    double lap(Track track, Line line) {
        int count = (int) (track.length() / SPACING);
        var stations = IntStream.range(0, count)
                .mapToObj(i -> station(track, line, i * track.length() / count, track.length() / count))
                .toList();
        double[] speeds = stations.stream().mapToDouble(this::cornering).toArray();
        for (int k = 2 * count - 1; k >= 0; k--) {
            var at = stations.get(k % count);
            double after = speeds[(k + 1) % count];
            if (speeds[k % count] > after) {
                double braking = along(demand(at, after), -1) + Maths.GRAVITY * at.slope();
                speeds[k % count] = Math.min(speeds[k % count], reach(after, at, braking));
            }
        }
        double time = 0;
        for (int k = 0; k < 2 * count; k++) {
            var at = stations.get(k % count);
            double speed = speeds[k % count];
            double acceleration = along(demand(at, speed), 1) - Maths.GRAVITY * at.slope();
            speeds[(k + 1) % count] = Math.min(speeds[(k + 1) % count], reach(speed, at, acceleration));
            time += k < count ? 0 : 2 * at.step() / (speed + speeds[(k + 1) % count]);
        }
        return time;
    }

    private static Station station(Track track, Line line, double s, double spacing) {
        DoubleFunction<Pose> pose = at -> track.poseAt(at, line.offset(at), line.heading(at));
        var here = pose.apply(s);
        var next = pose.apply(s + spacing);
        double dip = (pose.apply(s - CREST_REACH).pitch()
                        - pose.apply(s + CREST_REACH).pitch())
                / (2 * CREST_REACH);
        double step = Math.hypot(next.x() - here.x(), next.y() - here.y());
        return new Station(step, line.curvature(s), -here.roll(), -here.pitch(), dip);
    }

    private static double reach(double speed, Station at, double acceleration) {
        return Math.sqrt(speed * speed + 2 * acceleration * at.step());
    }

    private double cornering(Station at) {
        return Maths.largest(
                1, envelope.model().engine().redlineSpeed(), TOLERANCE, speed -> envelope.corners(demand(at, speed)));
    }

    /** With the margin put on the sideways acceleration, so that it can be held against the whole envelope. */
    private Demand demand(Station at, double speed) {
        var level = Demand.turning(speed, at.curvature(), at.banking());
        double lift = differences.contains(Difference.CRESTS) ? speed * speed * at.dip() : 0;
        return new Demand(speed, level.lateral() / margin, level.normal() + lift);
    }

    /** The most acceleration forwards (1) or backwards (−1) on level ground. */
    private double along(Demand demand, int direction) {
        if (!differences.contains(Difference.DIAMOND)) {
            return margin * own(demand, direction);
        }
        DoubleFunction<Demand> turning = lateral -> new Demand(demand.speed(), lateral, demand.normal());
        double across = Maths.largest(0, MOST_ACCELERATION, TOLERANCE, at -> envelope.corners(turning.apply(at)));
        double braking = own(turning.apply(0), -1);
        double[] limits = IntStream.range(1, DIAMOND_SAMPLES)
                .mapToDouble(i -> own(turning.apply(across * i / DIAMOND_SAMPLES), -1) / braking)
                .toArray();
        double exponent = Maths.largest(
                1,
                2,
                TOLERANCE,
                p -> IntStream.range(1, DIAMOND_SAMPLES)
                        .allMatch(i -> diamond((double) i / DIAMOND_SAMPLES, p) <= limits[i - 1]));
        double most = braking * diamond(Math.abs(demand.lateral()) / across, exponent);
        return margin * (direction > 0 ? Math.min(most, own(demand, 1)) : most);
    }

    /** The part of one axis that a part of the other leaves. */
    private static double diamond(double used, double exponent) {
        return Math.pow(1 - Math.pow(Math.min(used, 1), exponent), 1 / exponent);
    }

    /** Hotlap's envelope, for a car of one gear and no engine braking. */
    private double own(Demand demand, int direction) {
        var model = envelope.model();
        double resistance = model.resistance(demand);
        double force = direction > 0
                ? Math.min(model.engine().force(demand.speed(), 1, 1), envelope.maxDrive(demand, resistance))
                        - resistance
                : envelope.maxRetardation(demand, resistance, 0) + resistance;
        return force / model.drivenMass();
    }
}
