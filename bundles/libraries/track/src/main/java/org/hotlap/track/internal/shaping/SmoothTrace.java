package org.hotlap.track.internal.shaping;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.track.internal.curve.ClosedPolygon;
import org.hotlap.track.internal.curve.Loop;
import org.hotlap.track.internal.curve.Smoother;
import org.hotlap.track.survey.SurveyLine;

/** A surveyed line with its repeats, gaps and noise taken out. */
public final class SmoothTrace {
    private static final double LEAST_TOLERANCE_M = 0.05;
    private static final double MOST_TOLERANCE_M = 3;
    private static final double TOLERANCE_PER_NOISE = 4;

    /** Between points further apart than this, corners cannot be told from noise, and less smoothing is allowed. */
    private static final double SPARSE_M = 15;

    private static final double MOST_SPARSE_TOLERANCE_M = 0.5;

    /** A quarter of a normal distribution lies within this many σ of its mean. */
    private static final double FIRST_QUARTILE = 0.3186;

    /** Computed points are this even, as a part of their spacing, and at most this far apart, in metres. */
    private static final double EVEN = 0.01;

    private static final double DENSE_M = 2;

    /** They scatter by less than any survey does, and none is further from the cubic through its neighbours, in metres. */
    private static final double COMPUTED_NOISE_M = 1e-5;

    private static final double COMPUTED_MISS_M = 0.003;

    private final SurveyLine trace;
    private final int[] lap;
    private final List<GapFiller.Point> filled;
    private final ClosedPolygon ring;
    private final double tolerance;
    private final Loop loop;

    /** Smooths within a tolerance in metres, by default one that suits the trace's own noise. */
    public SmoothTrace(SurveyLine trace, Optional<Double> tolerance, Consumer<String> notes) {
        this.trace = trace;
        lap = LapExtractor.of(trace, notes);
        var surveyed = new ClosedPolygon(
                Arrays.stream(lap).mapToObj(trace.points()::get).toList());
        this.tolerance = tolerance.orElseGet(() -> suitedTolerance(surveyed));
        filled = GapFiller.fill(surveyed);
        ring = new ClosedPolygon(filled.stream().map(GapFiller.Point::at).toList());
        loop = Smoother.fit(ring, corner -> this.tolerance);
    }

    public Loop loop() {
        return loop;
    }

    /** The curve through the points themselves if they are those of a smooth curve, as in Hotlap's own lines; else the loop. */
    public Loop exactIfComputed() {
        double spacing = ring.length() / ring.size();
        boolean computed = spacing <= DENSE_M
                && noise(ring) < COMPUTED_NOISE_M
                && IntStream.range(0, ring.size())
                        .allMatch(i -> Math.abs(ring.t(i + 1) - ring.t(i) - spacing) < EVEN * spacing
                                && Math.abs(miss(ring, i)) < COMPUTED_MISS_M);
        return computed
                ? Loop.through(
                        IntStream.range(0, ring.size())
                                .mapToDouble(i -> ring.corner(i).x())
                                .toArray(),
                        IntStream.range(0, ring.size())
                                .mapToDouble(i -> ring.corner(i).y())
                                .toArray(),
                        ring.length())
                : loop;
    }

    /** In metres. */
    double tolerance() {
        return tolerance;
    }

    /** The farthest that a surveyed point is from the loop, in metres. */
    double deviation() {
        return IntStream.range(0, ring.size())
                .mapToDouble(corner -> Math.abs(Smoother.residual(loop, ring, corner)))
                .max()
                .orElseThrow();
    }

    /** What the survey has for each of its points, at a t of the loop. */
    double between(double t, IntToDoubleFunction atPoint) {
        return ring.between(t, corner -> {
            int before = (int) filled.get(corner).corner();
            double part = filled.get(corner).corner() - before;
            return (1 - part) * atPoint.applyAsDouble(lap[before])
                    + part * atPoint.applyAsDouble(lap[(before + 1) % lap.length]);
        });
    }

    /** The point of the loop, with the surveyed height. */
    Vector at(double t) {
        return new Vector(
                loop.x().at(t),
                loop.y().at(t),
                between(t, point -> trace.points().get(point).z()));
    }

    /** Points about a metre apart. */
    List<Vector> points() {
        return Arrays.stream(loop.stations(1).t()).mapToObj(this::at).toList();
    }

    private static double suitedTolerance(ClosedPolygon ring) {
        double most = ring.length() / ring.size() > SPARSE_M ? MOST_SPARSE_TOLERANCE_M : MOST_TOLERANCE_M;
        return Math.max(LEAST_TOLERANCE_M, Math.min(most, TOLERANCE_PER_NOISE * noise(ring)));
    }

    /**
     * The scatter of the points across the line, as a σ. Each is compared with the cubic through its four neighbours;
     * the road's own shape adds to that in corners, so the quarter with the least scatter counts.
     */
    private static double noise(ClosedPolygon ring) {
        double[] misses = new double[ring.size()];
        Arrays.setAll(misses, i -> Math.abs(miss(ring, i)));
        Arrays.sort(misses);
        return misses[misses.length / 4] / FIRST_QUARTILE;
    }

    private static double miss(ClosedPolygon ring, int i) {
        int[] neighbours = {i - 2, i - 1, i + 1, i + 2};
        double dx = 0;
        double dy = 0;
        double variance = 1;
        for (int a : neighbours) {
            double weight = 1;
            for (int b : neighbours) {
                weight *= a == b ? 1 : (ring.t(i) - ring.t(b)) / (ring.t(a) - ring.t(b));
            }
            dx += weight * (ring.corner(a).x() - ring.corner(i).x());
            dy += weight * (ring.corner(a).y() - ring.corner(i).y());
            variance += weight * weight;
        }
        double heading = ring.heading(i - 2, i + 2);
        return (dy * Math.cos(heading) - dx * Math.sin(heading)) / Math.sqrt(variance);
    }
}
