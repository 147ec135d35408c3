package org.hotlap.localization.map;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;
import org.jspecify.annotations.Nullable;

/** The fixed surfaces around a track, with an index that finds the one nearest to a point. Immutable. */
public final class SurfelMap {
    /** A point farther from every surface, in metres, matches none. */
    static final double REACH = 1.5;

    /** The side of the index's square columns, in metres. */
    private static final double COLUMN = 2;

    /** Of two surfels in one plane the nearer is taken: the square of the distance along it counts this much, in 1/m. */
    private static final double ALONG_WEIGHT = 0.03;

    /** A map belongs to a track if this part of the mapping car's path lies within so many metres of its paving. */
    private static final double LEAST_ON_TRACK = 0.8;

    private static final double EDGE_TOLERANCE = 1;

    /** The road is sampled at these places in the car's frame, and must lie in a plane to this deviation, in metres. */
    private static final List<Vector> ROAD_PROBES = Stream.of(-4, -2, 0, 2, 4)
            .flatMap(x -> Stream.of(-2, 0, 2).map(y -> new Vector(x, y, 0)))
            .toList();

    private static final double ROAD_ROUGHNESS = 0.03;

    /** Centre, normal and the square of the radius. */
    private static final int STRIDE = 7;

    private final String track;
    private final List<PathPoint> path;
    private final List<Surfel> surfels;
    private final double[] packed;
    private final CellIndex columns = new CellIndex();

    /** The surfels of column i are the members from {@code starts[i]} to {@code starts[i + 1]}. */
    private final int[] starts;

    private final int[] members;

    /**
     * Indexes the surfels.
     *
     * @param track the name that it had when it was mapped
     * @param path some metres apart, and not empty
     */
    public SurfelMap(String track, List<PathPoint> path, List<Surfel> surfels) {
        this.track = track;
        this.path = List.copyOf(path);
        this.surfels = List.copyOf(surfels);
        packed = new double[STRIDE * surfels.size()];
        var entries = LongStream.builder();
        for (int i = 0; i < surfels.size(); i++) {
            var surfel = surfels.get(i);
            var c = surfel.centre();
            var n = surfel.normal();
            double[] numbers = {c.x(), c.y(), c.z(), n.x(), n.y(), n.z(), surfel.radius() * surfel.radius()};
            System.arraycopy(numbers, 0, packed, STRIDE * i, STRIDE);
            double alongX = extent(surfel, n.x());
            double alongY = extent(surfel, n.y());
            for (double x = Math.floor((c.x() - alongX) / COLUMN); x <= (c.x() + alongX) / COLUMN; x++) {
                for (double y = Math.floor((c.y() - alongY) / COLUMN); y <= (c.y() + alongY) / COLUMN; y++) {
                    entries.add((long) columns.add(CellIndex.key(x, y, 0)) << Integer.SIZE | i);
                }
            }
        }
        long[] sorted = entries.build().sorted().toArray();
        members = new int[sorted.length];
        starts = new int[columns.size() + 1];
        for (int i = 0; i < sorted.length; i++) {
            members[i] = (int) sorted[i];
            starts[(int) (sorted[i] >>> Integer.SIZE) + 1] = i + 1;
        }
    }

    /** How far along an axis a point can be from a surfel's centre and match it. */
    private static double extent(Surfel surfel, double normal) {
        return surfel.radius() * Math.sqrt(Math.max(0, 1 - normal * normal)) + REACH * Math.abs(normal);
    }

    public String track() {
        return track;
    }

    public List<PathPoint> path() {
        return path;
    }

    public List<Surfel> surfels() {
        return surfels;
    }

    /** Whether the mapping car drove on this track. A new survey in the same frame needs no new map. */
    public boolean covers(Track other) {
        long onTrack = path.stream()
                .map(PathPoint::place)
                .filter(place -> other.pastPaving(other.toRoad(Pose.level(place.x(), place.y(), 0))) < EDGE_TOLERANCE)
                .count();
        return onTrack > LEAST_ON_TRACK * path.size();
    }

    /** Where the mapping car came closest to a pose, seen from above. */
    PathPoint pathNear(Pose pose) {
        return Collections.min(path, Comparator.comparingDouble(point -> {
            double dx = point.place().x() - pose.x();
            double dy = point.place().y() - pose.y();
            return dx * dx + dy * dy;
        }));
    }

    /** The plane of the road around a car, through the centres of its surfels: their own normals are too rough for this. */
    Optional<Surfel> roadAround(Pose car) {
        var toWorld = car.transform();
        var centres = new PointStatistics();
        ROAD_PROBES.stream()
                .map(toWorld::toOuter)
                .map(probe -> nearest(probe.x(), probe.y(), probe.z()))
                .filter(surfel -> surfel != null && !surfel.upright())
                .distinct()
                .forEach(surfel -> centres.add(
                        surfel.centre().x(),
                        surfel.centre().y(),
                        surfel.centre().z()));
        return centres.count() < ROAD_PROBES.size() / 2
                ? Optional.empty()
                : Optional.of(centres.fit())
                        .filter(fit -> fit.thickness() < ROAD_ROUGHNESS)
                        .map(PointStatistics.PlaneFit::plane);
    }

    /** The nearest of the surfels that a point lies over; null if none is within reach. */
    @Nullable
    Surfel nearest(double x, double y, double z) {
        int column = columns.find(CellIndex.key(x / COLUMN, y / COLUMN, 0));
        if (column == CellIndex.ABSENT) {
            return null;
        }
        int best = -1;
        double least = REACH;
        for (int member = starts[column]; member < starts[column + 1]; member++) {
            int i = STRIDE * members[member];
            double dx = x - packed[i];
            double dy = y - packed[i + 1];
            double dz = z - packed[i + 2];
            double off = Math.abs(dx * packed[i + 3] + dy * packed[i + 4] + dz * packed[i + 5]);
            double alongSquared = dx * dx + dy * dy + dz * dz - off * off;
            double cost = off + ALONG_WEIGHT * alongSquared;
            if (cost < least && alongSquared <= packed[i + 6]) {
                least = cost;
                best = members[member];
            }
        }
        return best < 0 ? null : surfels.get(best);
    }
}
