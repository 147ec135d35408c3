package org.hotlap.itests.nmpc;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.car.Axle;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/** The accelerations in m/s² that a car can hold on level ground, at one speed and one push of the road. */
interface GripDiagram {
    double MOST = 80;
    double TOLERANCE = 1e-3;

    /** Forwards and sideways. */
    boolean holds(double ax, double ay);

    /** The most forwards (1) or backwards (−1), beside a sideways acceleration. */
    default double along(double ay, int direction) {
        return Maths.largest(0, MOST, TOLERANCE, ax -> holds(direction * ax, ay));
    }

    /**
     * A friction ellipse for each axle, for a car of one gear and no engine braking.
     *
     * @param evenly whether an axle's wheels push or brake equally hard, so that the lighter one limits both
     */
    static GripDiagram ofTyres(CarModel model, double speed, double normal, double grip, boolean evenly) {
        return (ax, ay) -> {
            var demand = new Demand(speed, ay, normal);
            double push = model.car().body().mass() * ax + model.resistance(demand);
            double front = Math.min(push, 0) * model.car().brakes().frontShare();
            return push <= model.engine().force(speed, 1, 1)
                    && use(model.front(demand, push), front, model.frontForce(demand), evenly) <= grip
                    && use(model.rear(demand, push), push - front, model.rearForce(demand), evenly) <= grip;
        };
    }

    private static double use(Axle axle, double along, double across, boolean evenly) {
        double lighter = Math.min(axle.leftLoad(), axle.rightLoad());
        double peak = evenly ? 2 * axle.tyre().longitudinalPeak(lighter) : axle.longitudinalPeak();
        return Math.hypot(along / peak, across / axle.lateralPeak());
    }

    /** TUM's simplified diagram: |ax / braking|ᵖ + |ay / turning|ᵖ ≤ 1 and ax ≤ driving, with p from 1 to 2. */
    record Diamond(double p, double braking, double driving, double turning) implements GripDiagram {
        private static final int STEPS = 16;
        private static final double[] DIRECTIONS = IntStream.rangeClosed(-STEPS, STEPS)
                .mapToDouble(i -> i * Math.PI / 2 / STEPS)
                .toArray();

        /** The largest one inside another diagram, by a search over a grid. */
        static Diamond inside(GripDiagram outer) {
            double[] radii = DoubleStream.of(DIRECTIONS)
                    .map(at -> Maths.largest(0, MOST, TOLERANCE, r -> outer.holds(r * Math.sin(at), r * Math.cos(at))))
                    .toArray();
            var best = new Diamond(1, TOLERANCE, TOLERANCE, TOLERANCE);
            double largest = 0;
            for (int i = 0; i < STEPS * STEPS * STEPS; i++) {
                double p = 1 + (i % STEPS) / (STEPS - 1.0);
                double braking = radii[0] * (1 - (i / STEPS % STEPS) / (2.0 * STEPS));
                double driving = radii[2 * STEPS] * (1 - Math.floorDiv(i, STEPS * STEPS) / (double) STEPS);
                var diamond = widest(p, braking, driving, radii);
                double area = diamond.area();
                best = area > largest ? diamond : best;
                largest = Math.max(largest, area);
            }
            return best;
        }

        private static Diamond widest(double p, double braking, double driving, double[] radii) {
            double turning = MOST;
            for (int i = 1; i < radii.length - 1; i++) {
                double ax = radii[i] * Math.sin(DIRECTIONS[i]);
                if (ax < driving && Math.abs(ax) < braking) {
                    double left = Math.pow(1 - Math.pow(Math.abs(ax) / braking, p), 1 / p);
                    turning = Math.min(turning, radii[i] * Math.cos(DIRECTIONS[i]) / left);
                }
            }
            return new Diamond(p, braking, driving, turning);
        }

        @Override
        public boolean holds(double ax, double ay) {
            return ax <= driving && norm(ax, ay) <= 1;
        }

        private double norm(double ax, double ay) {
            return Math.pow(Math.pow(Math.abs(ax) / braking, p) + Math.pow(Math.abs(ay) / turning, p), 1 / p);
        }

        /** In proportion: the sum of the squared radii. */
        private double area() {
            return DoubleStream.of(DIRECTIONS)
                    .map(at -> Math.pow(Math.max(norm(Math.sin(at), Math.cos(at)), Math.sin(at) / driving), -2))
                    .sum();
        }
    }
}
