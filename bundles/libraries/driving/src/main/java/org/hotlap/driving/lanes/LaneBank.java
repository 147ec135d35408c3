package org.hotlap.driving.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;

/**
 * The race line, and lanes spread evenly across the road. The lanes are laid out from the race line, which is smooth in
 * the world whatever the survey's centre line and widths do.
 */
public final class LaneBank {
    /** Between samples, in metres. */
    private static final double SPACING = 1.5;

    /** A lane ignores what the edges do over less than this many metres, where the race line is slow and where it is fast. */
    private static final double SLOW_SMOOTHING = 45;

    private static final double FAST_SMOOTHING = 130;

    /** Those two speeds, in m/s. */
    private static final double SLOW = 25;

    private static final double FAST = 65;

    private final Track track;
    private final LapSeries curvature;
    private final LapSeries curvatureRate;
    private final LapSeries banking;
    private final LapSeries slope;
    private final List<Lane> lanes = new ArrayList<>();

    /** With {@code count} lanes beside the race line, the outermost {@code clearance} metres from the edges. */
    public LaneBank(Track track, Line line, int count, double clearance) {
        this.track = track;
        curvature = LapSeries.sample(track, SPACING, track::curvature);
        curvatureRate = curvature.rate();
        banking = LapSeries.sample(track, SPACING, track::banking);
        slope = LapSeries.sample(track, SPACING, track::slope);
        var race = along(line, Double.NaN);
        lanes.add(race);
        var pace = LapSeries.sample(track, SPACING, s -> Maths.clamp((line.speed(s) - SLOW) / (FAST - SLOW), 0, 1))
                .smooth(FAST_SMOOTHING);
        var left = smoothed(room(track, line, 1, clearance), pace);
        var right = smoothed(room(track, line, -1, clearance), pace);
        for (int k = 0; k < count; k++) {
            double across = count == 1 ? 0.5 : k / (count - 1.0);
            var aside = left.alike(i -> across * left.get(i) - (1 - across) * right.get(i));
            lanes.add(race.shifted(across, aside));
        }
    }

    /** From the race line to the outermost lane, on the left for a side of 1 and on the right for −1. */
    private static LapSeries room(Track track, Line line, int side, double clearance) {
        return LapSeries.sample(track, SPACING, s -> {
            double width = side > 0 ? track.leftWidth(s) : track.rightWidth(s);
            return width - clearance - Lane.OVERHANG * Math.max(0, -side * line.curvature(s)) - side * line.offset(s);
        });
    }

    /** The race line first, and then the lanes from right to left. */
    public List<Lane> lanes() {
        return Collections.unmodifiableList(lanes);
    }

    /** The lanes inside a band at an s, from right to left, or else the nearest one. With the whole road, the race line is first. */
    public List<Lane> within(Orders.Band band, double s) {
        if (band.right() <= 0 && band.left() >= 1) {
            return lanes();
        }
        var fixed = lanes.subList(1, lanes.size());
        ToDoubleFunction<Lane> outside = lane -> outside(band, s, lane.offset().at(s));
        var inside =
                fixed.stream().filter(lane -> outside.applyAsDouble(lane) <= 0).toList();
        return inside.isEmpty() ? List.of(Collections.min(fixed, Comparator.comparingDouble(outside))) : inside;
    }

    /** How far a place is outside a band, as a part of the road's width; negative inside. */
    public double outside(Orders.Band band, double s, double d) {
        double across = (d + track.rightWidth(s)) / (track.leftWidth(s) + track.rightWidth(s));
        return Math.max(band.right() - across, across - band.left());
    }

    /** The lane that is so many metres to the left of the race line at each s. That distance has to be smooth. */
    public Lane besideRaceLine(DoubleUnaryOperator distance) {
        var race = lanes.get(0);
        var aside = curvature.alike(i -> distance.applyAsDouble(i * curvature.step()));
        return race.shifted(Double.NaN, aside);
    }

    /** The reference line's curvature. */
    public LapSeries curvature() {
        return curvature;
    }

    /** Its derivative by s. */
    public LapSeries curvatureRate() {
        return curvatureRate;
    }

    /** The steepest banking on the track, either way. */
    public double mostBanking() {
        return IntStream.range(0, banking.size())
                .mapToDouble(i -> Math.abs(banking.get(i)))
                .max()
                .orElse(0);
    }

    /**
     * The ceiling of a lane, on tables by the grip. It has yet to be given the grip.
     *
     * @param steerable how fast the steering can change the curvature, in 1/m each second
     */
    SpeedCeiling ceiling(Lane lane, DoubleFunction<GripTable> tables, double steerable) {
        var turn = curvature.alike(i -> Lane.curvature(
                curvature.get(i),
                curvatureRate.get(i),
                lane.offset().get(i),
                lane.rate().get(i),
                lane.bend().get(i)));
        return new SpeedCeiling(curvature.size() * curvature.step(), curvature.size(), new SpeedCeiling.Model() {
            @Override
            public double cornerSpeed(int i, double grip) {
                double gripping = tables.apply(grip).maxSpeed(turn.get(i), banking.get(i));
                // The race line is smooth by construction. A lane has the kinks of the edges.
                double change =
                        lane.isRaceLine() ? 0 : Math.abs(turn.get(i + 2) - turn.get(i - 2)) / (4 * curvature.step());
                return Math.min(gripping, steerable / change);
            }

            @Override
            public double speedBefore(int i, double after, double grip) {
                double distance = curvature.step()
                        * Lane.stretch(
                                curvature.get(i),
                                lane.offset().get(i),
                                lane.rate().get(i));
                return tables.apply(grip).speedBefore(after, distance, turn.get(i), banking.get(i), slope.get(i));
            }
        });
    }

    /** The line's derivatives come from its heading and curvature, which differences of its offset would blur. */
    Lane along(Line line, double across) {
        var offset = LapSeries.sample(track, SPACING, line::offset);
        var rate = LapSeries.sample(
                track,
                SPACING,
                s -> (1 - track.curvature(s) * line.offset(s))
                        * Math.tan(Angles.between(track.heading(s), line.heading(s))));
        var wanted = LapSeries.sample(track, SPACING, line::curvature);
        var bend = offset.alike(
                i -> Lane.bend(curvature.get(i), curvatureRate.get(i), offset.get(i), rate.get(i), wanted.get(i)));
        return new Lane(across, offset, rate, bend);
    }

    /** A ripple that is harmless in a hairpin would set the car swinging on a straight. */
    private static LapSeries smoothed(LapSeries room, LapSeries pace) {
        var slow = room.smoothBelow(SLOW_SMOOTHING);
        var fast = room.smoothBelow(FAST_SMOOTHING);
        return room.alike(i -> slow.get(i) + pace.get(i) * (fast.get(i) - slow.get(i)));
    }
}
