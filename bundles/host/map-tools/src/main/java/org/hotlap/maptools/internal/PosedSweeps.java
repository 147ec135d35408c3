package org.hotlap.maptools.internal;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Readings;
import org.hotlap.localization.filter.Rotation;
import org.hotlap.localization.filter.Vector3;
import org.hotlap.localization.map.Sweep;

/** Pairs a car's clouds with its state at their times. It passes over those from a poor position or from nearly the same place. */
public final class PosedSweeps {
    /** The largest standard deviation of a position that is used, in metres. */
    static final double MOST_ERROR = 0.1;

    /** The least distance between the sweeps of one LiDAR, in metres. */
    private static final double SPACING = 1.5;

    /** A filter's attitude takes this long to settle after its first state, in seconds. */
    private static final double SETTLING = 0.5;

    /** States are kept for so long, and a cloud needs one this close to either side of it, in seconds. */
    private static final double MEMORY = 1;

    private static final double LONGEST_GAP = 0.05;

    private final Body body;
    private final BiConsumer<Sweep, Pose> consumer;
    private final TreeMap<Double, CarState> states = new TreeMap<>();
    private final Queue<Cloud> waiting = new ArrayDeque<>();
    private final Map<String, Vector3> lastPlaces = new HashMap<>();
    private double settledAt = Double.POSITIVE_INFINITY;
    private int clouds;
    private int used;

    /** The consumer is given each sweep with the car's pose. */
    public PosedSweeps(Body body, BiConsumer<Sweep, Pose> consumer) {
        this.body = body;
        this.consumer = consumer;
    }

    /** Takes the readings of a tick, and the localizer's answer if there was one. */
    public void add(Readings readings, Optional<CarState> state) {
        state.ifPresent(car -> {
            states.put(car.time(), car);
            settledAt = Math.min(settledAt, car.time() + SETTLING);
        });
        for (var reading : readings.fresh()) {
            if (reading instanceof Cloud cloud) {
                waiting.add(cloud);
                clouds++;
            }
        }
        // A cloud may arrive before the first state that follows it.
        while (!waiting.isEmpty()
                && Math.abs(readings.time() - waiting.element().time()) > LONGEST_GAP) {
            var cloud = waiting.remove();
            stateAt(cloud.time()).ifPresent(car -> offer(cloud, car));
        }
        states.headMap(readings.time() - MEMORY).clear();
    }

    /** How many clouds there have been, used or not. */
    int clouds() {
        return clouds;
    }

    int used() {
        return used;
    }

    private void offer(Cloud cloud, CarState car) {
        var place = Vector3.of(car.pose());
        var last = lastPlaces.get(cloud.sensor().name());
        if (car.time() >= settledAt
                && car.positionError() <= MOST_ERROR
                && (last == null || place.minus(last).length() >= SPACING)) {
            lastPlaces.put(cloud.sensor().name(), place);
            used++;
            consumer.accept(Sweep.of(cloud, body, car), car.pose());
        }
    }

    private Optional<CarState> stateAt(double time) {
        var before = states.floorEntry(time);
        var after = states.higherEntry(time);
        if (before == null || after == null || after.getKey() - before.getKey() > LONGEST_GAP) {
            return Optional.empty();
        }
        var car = before.getValue();
        var next = after.getValue().pose();
        double part = (time - car.time()) / (after.getKey() - car.time());
        var attitude = Rotation.of(car.pose());
        var turn = attitude.inverse().times(Rotation.of(next)).asTurn();
        var pose = attitude.times(Rotation.about(turn.times(part)))
                .poseAt(Vector3.of(car.pose())
                        .times(1 - part)
                        .plus(Vector3.of(next).times(part)));
        return Optional.of(new CarState(
                time,
                pose,
                car.vx(),
                car.vy(),
                car.yawRate(),
                car.ax(),
                car.ay(),
                car.positionError(),
                car.yawError()));
    }
}
