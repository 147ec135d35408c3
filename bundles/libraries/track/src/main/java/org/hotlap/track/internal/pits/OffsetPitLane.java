package org.hotlap.track.internal.pits;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.road.PitLane;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;

/** A pit lane whose middle is a d for each s, with its speed zones and boxes. */
final class OffsetPitLane implements PitLane {
    /** In metres, from the lane's middle: to a box's middle, and to the end of the paving. */
    static final double BOX_ASIDE = 3.8;

    static final double PAVING = 6.3;

    /** The lane starts and ends this many metres inside the track's edge. */
    static final double INSIDE_EDGE = 2;

    /** The paving opens and closes over this many metres. */
    private static final double FLARE = 10;

    /** A stretch with a speed limit in m/s, in metres past the entry. */
    record Zone(double from, double to, double speedLimit) {}

    private final Track track;
    private final PitLaneExtent extent;
    private final DoubleUnaryOperator middle;
    private final List<Zone> zones;
    private final List<RoadPoint> boxes;

    /** {@code middle} gives the d for the metres past the entry. */
    OffsetPitLane(
            Track track,
            PitLaneExtent extent,
            DoubleUnaryOperator middle,
            List<Zone> zones,
            List<Double> boxesPastEntry) {
        this.track = track;
        this.extent = extent;
        this.middle = middle;
        this.zones = zones;
        boxes = boxesPastEntry.stream()
                .sorted(Comparator.reverseOrder())
                .map(along -> new RoadPoint(
                        track.wrap(extent.entry() + along), middle.applyAsDouble(along) + extent.side() * BOX_ASIDE))
                .toList();
    }

    @Override
    public double entry() {
        return extent.entry();
    }

    @Override
    public double length() {
        return extent.length();
    }

    @Override
    public int side() {
        return extent.side();
    }

    @Override
    public double offset(double s) {
        return inward(s) <= 0 ? side() * (track.width(s, side()) - INSIDE_EDGE) : middle.applyAsDouble(along(s));
    }

    @Override
    public double apron(double s) {
        double inward = inward(s);
        return inward <= 0
                ? 0
                : Math.min(1, inward / FLARE) * Math.max(0, side() * offset(s) + PAVING - track.width(s, side()));
    }

    @Override
    public double speedLimit(double s) {
        double along = along(s);
        double limit = Double.POSITIVE_INFINITY;
        for (var zone : zones) {
            limit = along >= zone.from() && along <= zone.to() ? Math.min(limit, zone.speedLimit()) : limit;
        }
        return limit;
    }

    @Override
    public List<RoadPoint> boxes() {
        return boxes;
    }

    private double along(double s) {
        return track.wrap(s - entry());
    }

    /** From the nearer end, in metres; negative outside the lane. */
    private double inward(double s) {
        return Math.min(along(s), length() - along(s));
    }
}
