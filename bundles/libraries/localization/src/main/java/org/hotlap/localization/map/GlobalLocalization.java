package org.hotlap.localization.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.localization.filter.PoseFix;
import org.hotlap.localization.filter.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * Finds the car on the map when there is no guess good enough to register from. It tries a grid of poses on the road
 * against the map's walls and buildings seen from above, and registers the sweep from the best of them.
 */
public final class GlobalLocalization {
    /** The steps of the grid along and across the road, and the side of the cells seen from above, in metres. */
    private static final double STEP = 1.5;

    private static final double SIDE_STEP = 1;
    private static final double CELL = 1;

    /** The car points along the road within so many steps of this angle, in radians. */
    private static final int YAW_STEPS = 3;

    private static final double YAW_STEP = 0.04;

    /** Structures count up to this distance, if their points span this height, in metres. */
    private static final double RANGE = 40;

    private static final double LEAST_HEIGHT = 0.5;

    /** So many poses are registered, each the best of so many steps along the road. */
    private static final int CANDIDATES = 12;

    private static final int STEPS_PER_CANDIDATE = 4;

    /** A pose is given up once it has so many more misses than the best so far. */
    private static final int MORE_MISSES = 10;

    /** A pose this far from the best is another place, and a point this near to a surface is explained by it; in metres. */
    private static final double ELSEWHERE = 1;

    private static final double ON_SURFACE = 0.2;

    /** Within this distance in metres, a pose that nothing fixes along the road is the best one, stopped short. */
    private static final double SAME_WALLS = 10;

    /** Of the points that only one of two places explains, the best needs this multiple of the other's, and so many more. */
    private static final int LEAD_FACTOR = 2;

    private static final int LEAD_POINTS = 30;

    private final SurfelMap map;
    private final Track track;
    private final Registration registration;
    private final CellIndex occupied = new CellIndex();

    private record Candidate(RoadPoint place, double yaw, int misses) {}

    public GlobalLocalization(SurfelMap map, Track track) {
        this.map = map;
        this.track = track;
        registration = new Registration(map);
        map.surfels().stream().filter(Surfel::upright).forEach(this::occupy);
    }

    private void occupy(Surfel surfel) {
        var along = surfel.normal().cross(Vector3.Z);
        for (double i = -1; i <= 1; i += 0.5) {
            for (double j = -0.5; j <= 0.5; j += 0.5) {
                var point = surfel.centre()
                        .plus(along.times(i * surfel.radius()))
                        .plus(surfel.normal().times(j * CELL));
                occupied.add(cell(point.x(), point.y()));
            }
        }
    }

    /** The fix of a thinned sweep that was taken within a distance of s, if only one place there fits it. */
    public Optional<Registration.Result> find(Sweep sweep, double s, double distance) {
        var structures = structures(sweep);
        var candidates = new ArrayList<Candidate>();
        int limit = structures.size() / 2;
        // Outwards from s, since an early good pose makes all others quick to refuse.
        int count = (int) Math.ceil(Math.min(2 * distance, track.length()) / (STEP * STEPS_PER_CANDIDATE));
        for (int i = 0; i <= count; i++) {
            var best = best(structures, s + STEP * STEPS_PER_CANDIDATE * (i % 2 == 0 ? i / 2 : -1 - i / 2), limit);
            if (best != null) {
                candidates.add(best);
                limit = Math.min(limit, best.misses() + MORE_MISSES);
            }
        }
        var results = candidates.stream()
                .sorted(Comparator.comparingInt(Candidate::misses))
                .limit(CANDIDATES)
                .map(candidate -> registration.register(sweep, poseOf(candidate), SurfelMap.REACH))
                .sorted(Comparator.comparingInt(Registration.Result::onUpright).reversed())
                .toList();
        return results.stream()
                .findFirst()
                .filter(best -> best.complete()
                        && best.clear()
                        && results.stream().noneMatch(other -> isAmbiguous(sweep, other, best.fix())));
    }

    private boolean isAmbiguous(Sweep sweep, Registration.Result other, PoseFix best) {
        double distance = best.shiftFrom(other.fix().pose()).length();
        if (!other.clear() || distance < (other.complete() ? ELSEWHERE : SAME_WALLS)) {
            return false;
        }
        var fromBest = best.pose().transform();
        var fromOther = other.fix().pose().transform();
        int lead = 0;
        for (int i = 0; i < sweep.size(); i++) {
            boolean byBest = onUpright(fromBest.toOuter(sweep.point(i)));
            if (byBest != onUpright(fromOther.toOuter(sweep.point(i)))) {
                lead += byBest ? 1 : -LEAD_FACTOR;
            }
        }
        return lead < LEAD_POINTS;
    }

    private boolean onUpright(Vector point) {
        var surfel = map.nearest(point.x(), point.y(), point.z());
        return surfel != null && surfel.upright() && Math.abs(surfel.distanceTo(Vector3.of(point))) < ON_SURFACE;
    }

    /** One point of each cell in which something stands. */
    private static List<Vector> structures(Sweep sweep) {
        var firsts = new HashMap<Long, Vector>();
        var standing = new LinkedHashMap<Long, Vector>();
        for (int i = 0; i < sweep.size(); i++) {
            var point = sweep.point(i);
            long cell = cell(point.x() / 2, point.y() / 2);
            var first = firsts.putIfAbsent(cell, point);
            if (first != null
                    && Math.abs(first.z() - point.z()) > LEAST_HEIGHT
                    && Math.hypot(point.x(), point.y()) < RANGE) {
                standing.putIfAbsent(cell, first.z() > point.z() ? first : point);
            }
        }
        return List.copyOf(standing.values());
    }

    /** The pose with the fewest misses on a short stretch, if it has fewer than the limit. */
    private @Nullable Candidate best(List<Vector> structures, double from, int limit) {
        Candidate best = null;
        int fewest = limit;
        var turned = new Vector[structures.size()];
        for (int step = 0; step < STEPS_PER_CANDIDATE; step++) {
            double s = from + step * STEP;
            for (int turn = -YAW_STEPS; turn <= YAW_STEPS; turn++) {
                double yaw = track.heading(s) + turn * YAW_STEP;
                var attitude = track.poseAt(s, 0, yaw).transform();
                Arrays.setAll(turned, i -> attitude.directionToOuter(structures.get(i)));
                for (double d = -track.pavedWidth(s, -1); d <= track.pavedWidth(s, 1); d += SIDE_STEP) {
                    int misses = misses(turned, track.toWorld(s, d), fewest);
                    if (misses < fewest) {
                        fewest = misses;
                        best = new Candidate(new RoadPoint(s, d), yaw, misses);
                    }
                }
            }
        }
        return best;
    }

    private int misses(Vector[] structures, Vector car, int limit) {
        int misses = 0;
        for (int i = 0; i < structures.length && misses < limit; i++) {
            misses += occupied.find(cell(car.x() + structures[i].x(), car.y() + structures[i].y())) == CellIndex.ABSENT
                    ? 1
                    : 0;
        }
        return misses;
    }

    /** The height comes from where the mapping car drove, since many track files have none. */
    private Pose poseOf(Candidate candidate) {
        var pose = track.poseAt(candidate.place().s(), candidate.place().d(), candidate.yaw());
        var driven = map.pathNear(pose).place();
        var place = track.toRoad(driven.x(), driven.y(), candidate.place().s());
        double raised = driven.z() - track.toWorld(place.s(), place.d()).z();
        return new Pose(pose.x(), pose.y(), pose.z() + raised, pose.roll(), pose.pitch(), pose.yaw());
    }

    private static long cell(double x, double y) {
        return CellIndex.key(x / CELL, y / CELL, 0);
    }
}
