package org.hotlap.sim.optics;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Transform;
import org.hotlap.api.geometry.Vector;

/** Where a sensor is in the world: on a mount, on a car. */
record SensorPose(Transform car, Transform mount) {
    static SensorPose of(Pose car, Pose mount) {
        return new SensorPose(car.transform(), mount.transform());
    }

    Vector fromWorld(Vector point) {
        return mount.toInner(car.toInner(point));
    }

    Vector directionFromWorld(Vector direction) {
        return mount.directionToInner(car.directionToInner(direction));
    }
}
