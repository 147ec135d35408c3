package org.hotlap.track.internal.pits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.files.Numerals;
import org.hotlap.track.internal.curve.Spline;
import org.hotlap.track.survey.SurveyLine;
import org.hotlap.track.survey.SurveyReader;

/** A pit lane from the points along its middle: a survey of it, or the log of a drive that may have laps around it. */
final class PitLaneSurvey {
    /** Nearer points are those of a car at rest, in metres. */
    private static final double LEAST_STEP_M = 0.5;

    /** The lane leaves and joins the track at no more than this angle's tangent, over at least so many metres. */
    private static final double MERGING_SLOPE = 1.0 / 6;

    private static final double SHORTEST_MERGE_M = 20;

    /** The slope at an end of the survey is taken over this many metres. */
    private static final int BASELINE_M = 10;

    /** The σ of the blur that takes noise and corners out of the lane, in metres. */
    private static final int BLUR_M = 5;

    /** The tangent of the greatest angle between the lane and the track, whose frame has to hold it. */
    private static final double STEEPEST = 1;

    private final Track track;
    private final SurveyLine trace;
    private final PitLaneExtent extent;

    /** The d at each metre past the entry. */
    private final Spline middle;

    PitLaneSurvey(Path file, Track track, Consumer<String> notes) {
        this.track = track;
        var reader = SurveyReader.beside(track, notes);
        trace = reader.line(file);
        if (reader.origin().isPresent() && track.origin().isEmpty()) {
            throw trace.error(
                    "the pit lane is in degrees, but the track's place on Earth is not known. Give it as track.origin.");
        }
        var places = inOrder(excursion(projected()));
        int side = places.get(places.size() / 2).d() > 0 ? 1 : -1;
        double[] core = resampled(places, side);
        double first = places.get(0).s();
        double[] in = merge(first, -1, core[0], (core[BASELINE_M] - core[0]) / BASELINE_M, side);
        int last = core.length - 1;
        double[] out = merge(first + last, 1, core[last], (core[last - BASELINE_M] - core[last]) / BASELINE_M, side);
        double[] reach = blurred(Stream.of(
                        IntStream.range(0, in.length)
                                .mapToDouble(i -> in[in.length - 1 - i])
                                .toArray(),
                        core,
                        out)
                .flatMapToDouble(DoubleStream::of)
                .toArray());
        double entry = first - in.length;
        var clear = IntStream.range(0, reach.length)
                .filter(i -> reach[i] - track.width(entry + i, side) >= PitLanes.LEAST_APART)
                .summaryStatistics();
        if (clear.getCount() == 0) {
            throw neverClear();
        }
        extent = new PitLaneExtent(
                track.wrap(entry), reach.length - 1, side, clear.getMin(), reach.length - 1 - clear.getMax());
        // The spline is periodic, so it runs back along the same values.
        middle = Spline.near(
                IntStream.range(0, 2 * reach.length)
                        .mapToDouble(i -> side * reach[Math.min(i, 2 * reach.length - 1 - i)])
                        .toArray(),
                2.0 * reach.length);
        requireWithinFrame();
    }

    PitLaneExtent extent() {
        return extent;
    }

    /** The d of the lane's middle, so many metres past the entry. */
    double middle(double along) {
        return middle.at(along);
    }

    /** In the track's frame, with an s that counts on past the line. */
    private List<RoadPoint> projected() {
        var places = new ArrayList<RoadPoint>();
        int kept = 0;
        for (int i = 0; i < trace.size(); i++) {
            var point = trace.points().get(i);
            if (i == 0) {
                int ahead = IntStream.range(0, trace.size())
                        .filter(k -> trace.distance(0, k) > BASELINE_M)
                        .findFirst()
                        .orElse(0);
                places.add(track.toRoad(trace.pose(0, ahead)));
            } else if (trace.distance(kept, i) >= LEAST_STEP_M) {
                double before = places.get(places.size() - 1).s();
                var place = track.toRoad(point.x(), point.y(), track.wrap(before));
                places.add(new RoadPoint(before + track.ahead(track.wrap(before), place.s()), place.d()));
                kept = i;
            }
        }
        return places;
    }

    /** The longest run of points past the track's edge that gets clear of it. */
    private List<RoadPoint> excursion(List<RoadPoint> places) {
        var runs = new ArrayList<List<RoadPoint>>();
        for (int from = 0, to = 0; to <= places.size(); to++) {
            if (to == places.size() || pastEdge(places.get(to)) <= 0) {
                runs.add(places.subList(from, to));
                from = to + 1;
            }
        }
        return runs.stream()
                .filter(run -> run.stream().anyMatch(place -> pastEdge(place) >= PitLanes.LEAST_APART))
                .max(Comparator.comparingDouble(
                        run -> Math.abs(run.get(run.size() - 1).s() - run.get(0).s())))
                .orElseThrow(this::neverClear);
    }

    /** In the direction of travel, whichever way they were surveyed, and without those that go back. */
    private List<RoadPoint> inOrder(List<RoadPoint> run) {
        var places = new ArrayList<>(run);
        if (places.get(places.size() - 1).s() < places.get(0).s()) {
            Collections.reverse(places);
        }
        var forward = new ArrayList<RoadPoint>();
        places.stream()
                .filter(place -> forward.isEmpty()
                        || place.s() > forward.get(forward.size() - 1).s())
                .forEachOrdered(forward::add);
        double length = forward.get(forward.size() - 1).s() - forward.get(0).s();
        if (length <= 2 * BASELINE_M || length > track.length()) {
            throw trace.error("the points run beside the track for " + Math.round(length)
                    + " m. Give the pit lane from its entry to its exit, in the track's coordinates.");
        }
        return forward;
    }

    /** The distance from the reference line at each metre. Between two points the lane is straight in the world. */
    private double[] resampled(List<RoadPoint> places, int side) {
        double first = places.get(0).s();
        double[] reach = new double[(int) (places.get(places.size() - 1).s() - first) + 1];
        for (int i = 0, k = 0; i < reach.length; i++) {
            while (k + 2 < places.size() && places.get(k + 1).s() < first + i) {
                k++;
            }
            var from = track.toWorld(places.get(k).s(), places.get(k).d());
            var to = track.toWorld(places.get(k + 1).s(), places.get(k + 1).d());
            var base = track.toWorld(first + i, 0);
            var left = track.toWorld(first + i, 1);
            // base + d · normal lies on the line from one point to the next.
            double dx = to.x() - from.x();
            double dy = to.y() - from.y();
            reach[i] = side
                    * ((from.x() - base.x()) * dy - (from.y() - base.y()) * dx)
                    / ((left.x() - base.x()) * dy - (left.y() - base.y()) * dx);
        }
        return reach;
    }

    /** From an end of the survey on to just inside the track's edge, metre by metre, as a cubic that keeps its slope. */
    private double[] merge(double s, int direction, double reach, double slope, int side) {
        double gap = reach - track.width(s, side) + OffsetPitLane.INSIDE_EDGE;
        int length = (int) Maths.clamp(
                2 * gap / Math.min(MERGING_SLOPE, slope > gap / PitLaneExtent.LONGEST_TAPER ? slope : MERGING_SLOPE),
                SHORTEST_MERGE_M,
                PitLaneExtent.LONGEST_TAPER);
        double onTrack = track.width(s + (double) direction * length, side) - OffsetPitLane.INSIDE_EDGE;
        double fall = Maths.clamp(slope * length, 0, 3 * Math.max(0, reach - onTrack));
        return IntStream.rangeClosed(1, length + 2 * BLUR_M)
                .mapToDouble(i -> {
                    double u = Math.min(1, (double) i / length);
                    return reach + (onTrack - reach) * u * u * (3 - 2 * u) - fall * u * (1 - u) * (1 - u);
                })
                .toArray();
    }

    private static double[] blurred(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> {
                    double sum = 0;
                    double weights = 0;
                    for (int k = -3 * BLUR_M; k <= 3 * BLUR_M; k++) {
                        double weight = Math.exp(-0.5 * k * k / (BLUR_M * BLUR_M));
                        sum += weight * values[Math.max(0, Math.min(values.length - 1, i + k))];
                        weights += weight;
                    }
                    return sum / weights;
                })
                .toArray();
    }

    private void requireWithinFrame() {
        for (int along = 0; along <= extent.length(); along++) {
            double s = track.wrap(extent.entry() + along);
            double paving = middle(along) + extent.side() * OffsetPitLane.PAVING;
            if (!(track.curvature(s) * paving <= PitLanes.DEEPEST_INSIDE
                    && Math.abs(middle.slope(along)) <= STEEPEST)) {
                throw trace.error(
                        "at s = " + Math.round(s)
                                + " m the pit lane cuts too deep inside a turn, or runs at more than 45° to the track. Leave that part out of the file.");
            }
        }
    }

    private double pastEdge(RoadPoint place) {
        return track.pastEdge(new RoadPoint(track.wrap(place.s()), place.d()));
    }

    private BadInputException neverClear() {
        return trace.error("no point is " + Numerals.show(PitLanes.LEAST_APART)
                + " m past the track's edge. Give the middle of the pit lane, or a drive through it.");
    }
}
