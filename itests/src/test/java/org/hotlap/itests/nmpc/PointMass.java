package org.hotlap.itests.nmpc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/** A quasi-steady lap along a given line, with any of the ways in which TUM's model differs from Hotlap's. */
final class PointMass {
    /** In metres. A crest's curvature is taken over this far to either side. */
    private static final double SPACING = 2;

    private static final double CREST_REACH = 10;
    private static final double TOLERANCE = 1e-3;

    /** Diamonds are fitted at these steps of the speed in m/s, and of the road's push in m/s². */
    private static final double SPEED_STEP = 3;

    private static final double PUSH_STEP = 1;

    private final CarModel model;
    private final double part;
    private final Set<Difference> differences;
    private final Map<List<Double>, GripDiagram> diamonds = new HashMap<>();

    enum Difference {
        /** The margin comes off every acceleration, the engine's too, and not off the tyres' friction. */
        MARGIN_ON_ACCELERATIONS,
        /** An open differential, and brakes that press equally left and right. */
        EVEN_WHEEL_FORCES,
        /** The limit is the largest diamond that fits inside the tyres' own. */
        DIAMOND,
        /** Crests take load off the tyres, and dips add it. */
        CRESTS
    }

    /** A place on the line. The dip is its vertical curvature, and the step the distance to the next place. */
    private record Station(double step, double curvature, double banking, double slope, double dip) {}

    /** For a car with all its grip, of which a part may be used. */
    PointMass(Car car, double part, Set<Difference> differences) {
        model = new CarModel(car);
        this.part = part;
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
                double braking = along(at, after, -1) + Maths.GRAVITY * at.slope();
                speeds[k % count] = Math.min(speeds[k % count], reach(after, at, braking));
            }
        }
        double time = 0;
        for (int k = 0; k < 2 * count; k++) {
            var at = stations.get(k % count);
            double speed = speeds[k % count];
            double acceleration = along(at, speed, 1) - Maths.GRAVITY * at.slope();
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
        return Maths.largest(1, model.engine().redlineSpeed(), TOLERANCE, speed -> {
            var demand = demand(at, speed);
            return diagram(demand).holds(0, demand.lateral());
        });
    }

    private double along(Station at, double speed, int direction) {
        var demand = demand(at, speed);
        return diagram(demand).along(demand.lateral(), direction);
    }

    private Demand demand(Station at, double speed) {
        var level = Demand.turning(speed, at.curvature(), at.banking());
        double lift = differences.contains(Difference.CRESTS) ? speed * speed * at.dip() : 0;
        return new Demand(speed, level.lateral(), level.normal() + lift);
    }

    private GripDiagram diagram(Demand demand) {
        double margin = differences.contains(Difference.MARGIN_ON_ACCELERATIONS) ? part : 1;
        boolean evenly = differences.contains(Difference.EVEN_WHEEL_FORCES);
        var whole = differences.contains(Difference.DIAMOND)
                ? diamonds.computeIfAbsent(
                        List.of(nearest(demand.speed(), SPEED_STEP), nearest(demand.normal(), PUSH_STEP)),
                        at -> GripDiagram.Diamond.inside(
                                GripDiagram.ofTyres(model, at.get(0), at.get(1), part / margin, evenly)))
                : GripDiagram.ofTyres(model, demand.speed(), demand.normal(), part / margin, evenly);
        return (ax, ay) -> whole.holds(ax / margin, ay / margin);
    }

    /** The middle of the step that a value is in. */
    private static double nearest(double value, double step) {
        return step * (Math.floor(value / step) + 0.5);
    }
}
