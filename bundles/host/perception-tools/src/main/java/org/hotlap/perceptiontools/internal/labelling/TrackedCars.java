package org.hotlap.perceptiontools.internal.labelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hotlap.api.Tracker;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Sighting;
import org.hotlap.api.perception.Sightings;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.hotlap.sim.scene.CarShape;

/** Runs a tracker over detections, and keeps the trajectories of the cars that it followed for long enough. */
public final class TrackedCars {
    /** A track that was detected fewer times is taken to be false. */
    private static final int FEWEST_DETECTIONS = 10;

    /** A detection this near to a track is of that car, in metres. */
    private static final double SAME_PLACE_M = 2;

    private final Tracker tracker;
    private final Map<Integer, Trajectory> trajectories = new TreeMap<>();
    private final List<Sighting> fresh = new ArrayList<>();
    private double time = Double.NEGATIVE_INFINITY;

    public TrackedCars(Tracker tracker) {
        this.tracker = tracker;
    }

    /** Takes a scan's detections. Returns the tracker's cars in the same frame, unless a later scan came before. */
    public Optional<List<Detection>> add(LabelledScan sample, List<Detection> detections) {
        var own = sample.frame().car();
        fresh.add(new Sighting(sample.scan().sensor(), own, detections));
        if (own.time() <= time) {
            return Optional.empty();
        }
        time = own.time();
        var opponents = tracker.track(new Sightings(own, fresh));
        fresh.clear();
        var frame = own.pose().transform();
        var cars = new ArrayList<Detection>();
        for (var opponent : opponents) {
            // Where a track only coasts it gives no place, so a gap is later filled from both its ends.
            var place = new Vector(opponent.x(), opponent.y(), 0);
            if (detections.stream()
                    .anyMatch(found -> frame.toOuter(found.foot()).planDistance(place) < SAME_PLACE_M)) {
                trajectories
                        .computeIfAbsent(opponent.id(), id -> new Trajectory())
                        .add(time, opponent.x(), opponent.y());
            }
            var road = sample.track().orElseThrow();
            var spot = road.toRoad(Pose.level(opponent.x(), opponent.y(), opponent.yaw()));
            var centre = road.poseAt(spot.s(), spot.d(), opponent.yaw())
                    .transform()
                    .toOuter(new Vector(0, 0, CarShape.HEIGHT / 2));
            cars.add(Detection.of(
                    Detection.CAR,
                    1,
                    frame.toInner(centre),
                    opponent.covariance().turned(-own.pose().yaw())));
        }
        return Optional.of(cars);
    }

    List<Trajectory> trajectories() {
        return trajectories.values().stream()
                .filter(car -> car.size() >= FEWEST_DETECTIONS)
                .toList();
    }
}
