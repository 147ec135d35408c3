package org.hotlap.localization.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.localization.filter.Vector3;

/** Gathers sweeps from known poses in small cubes, and makes surfels of those that are flat. */
public final class MapBuilder {
    /** The side of a cube, and of the blocks in which cubes of one plane are joined, in metres. */
    private static final double CUBE = 0.5;

    private static final double BLOCK = 2;

    /** An error of the car's attitude blurs what is far away. So points are taken up to this distance, in metres. */
    private static final double RANGE = 50;

    /** And only from near the car's closest approach: so far ahead or behind, or else their offset plus this multiple of their height. */
    private static final double ABREAST = 13;

    private static final double PER_HEIGHT = 6;

    /** A cube is flat with so many points, whose deviations in metres are within these limits. */
    private static final int LEAST_POINTS = 12;

    private static final double MOST_THICKNESS = 0.06;
    private static final double LEAST_WIDTH = 0.08;
    private static final double LEAST_FLATNESS = 2.5;

    /** A cube lies in another's plane within this angle in radians, and this distance in metres. */
    private static final double SAME_ANGLE = 0.25;

    private static final double SAME_PLANE = 0.1;

    /** A smaller surfel, in metres, is hardly more than one cube, which may be flat by chance. */
    private static final double LEAST_RADIUS = 0.45;

    /** What stands on the road between these heights, and this far inside its edge, is taken for traffic; in metres. */
    private static final double TRAFFIC_FROM = 0.25;

    private static final double TRAFFIC_TO = 3;
    private static final double EDGE_TOLERANCE = 0.3;

    /** The lap is divided into stretches of this length, in metres. */
    private static final double STRETCH = 10;

    private final Track track;
    private final CellIndex index = new CellIndex();
    private final List<PointStatistics> cubes = new ArrayList<>();

    /** For each stretch that was driven, one of its sweeps, thinned. */
    private final TreeMap<Integer, PosedSweep> path = new TreeMap<>();

    public MapBuilder(Track track) {
        this.track = track;
    }

    /** Adds a sweep that was taken from a pose of the car. */
    public void add(Sweep sweep, Pose car) {
        path.computeIfAbsent(stretch(track.toRoad(car)), first -> new PosedSweep(sweep.thinned(), car));
        var toWorld = car.transform();
        for (int i = 0; i < sweep.size(); i++) {
            var seen = sweep.point(i);
            double reach = Math.max(ABREAST, Math.abs(seen.y()) + PER_HEIGHT * seen.z());
            if (Math.abs(seen.x()) < reach && Vector3.of(seen).length() < RANGE) {
                var point = toWorld.toOuter(seen);
                int cube = index.add(
                        CellIndex.key(point.x() / CUBE, point.y() / CUBE, point.z() / CUBE + CellIndex.LEVEL));
                if (cube == cubes.size()) {
                    cubes.add(new PointStatistics());
                }
                cubes.get(cube).add(point.x(), point.y(), point.z());
            }
        }
    }

    /** The part of the lap from which sweeps have been added, from 0 to 1. */
    public double coverage() {
        return path.size() / Math.ceil(track.length() / STRETCH);
    }

    /** The map, once there has been a sweep. */
    public SurfelMap build() {
        var blocks = new LinkedHashMap<Long, List<Patch>>();
        cubes.stream()
                .filter(cube -> cube.count() >= LEAST_POINTS)
                .sorted(Comparator.comparingInt(PointStatistics::count).reversed())
                .forEach(cube -> join(cube, blocks));
        var surfels = blocks.values().stream()
                .flatMap(List::stream)
                .map(patch -> patch.points().fit().plane())
                .filter(surfel -> surfel.radius() > LEAST_RADIUS && !isTraffic(surfel.centre()))
                .toList();
        var unrated = new Registration(new SurfelMap(track.name(), points(posed -> 1), surfels));
        return new SurfelMap(
                track.name(),
                points(posed -> unrated.register(posed.sweep(), posed.car(), 0).explained()),
                surfels);
    }

    private List<PathPoint> points(ToDoubleFunction<PosedSweep> explained) {
        return path.values().stream()
                .map(posed -> new PathPoint(Vector3.of(posed.car()), explained.applyAsDouble(posed)))
                .toList();
    }

    /** The cubes of a block that lie in the plane of the fullest among them. */
    private record Patch(Surfel first, PointStatistics points) {}

    private static void join(PointStatistics cube, Map<Long, List<Patch>> blocks) {
        var fit = cube.fit();
        if (fit.thickness() > MOST_THICKNESS || fit.width() < Math.max(LEAST_WIDTH, LEAST_FLATNESS * fit.thickness())) {
            return;
        }
        var plane = fit.plane();
        var centre = plane.centre().times(1 / BLOCK);
        var patches = blocks.computeIfAbsent(
                CellIndex.key(centre.x(), centre.y(), centre.z() + CellIndex.LEVEL), key -> new ArrayList<>());
        for (var patch : patches) {
            if (patch.first().normal().cross(plane.normal()).length() < SAME_ANGLE
                    && Math.abs(patch.first().distanceTo(plane.centre())) < SAME_PLANE) {
                patch.points().add(cube);
                return;
            }
        }
        var points = new PointStatistics();
        points.add(cube);
        patches.add(new Patch(plane, points));
    }

    /** Heights count from where the car drove, since many track files have none. */
    private boolean isTraffic(Vector3 point) {
        var place = track.toRoad(Pose.level(point.x(), point.y(), 0));
        if (track.pastEdge(place) > -EDGE_TOLERANCE) {
            return false;
        }
        var car = Objects.requireNonNullElse(path.floorEntry(stretch(place)), path.firstEntry())
                .getValue()
                .car();
        double height = car.transform()
                .toInner(new Vector(point.x(), point.y(), point.z()))
                .z();
        return height > TRAFFIC_FROM && height < TRAFFIC_TO;
    }

    private int stretch(RoadPoint place) {
        return (int) (track.wrap(place.s()) / STRETCH);
    }
}
