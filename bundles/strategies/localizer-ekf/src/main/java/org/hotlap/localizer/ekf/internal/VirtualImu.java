package org.hotlap.localizer.ekf.internal;

import org.hotlap.api.car.Body;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Axle;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;

/** Stands in for a silent inertial unit: works out from steering and speed what the unit would feel. */
final class VirtualImu {
    /** Tyres are taken to be no softer than at this slip angle, so that the model cannot spin by itself, in radians. */
    private static final double MOST_SLIP = 0.07;
    /** Slip angles are singular at rest, so they are worked out for at least this speed, in m/s. */
    private static final double CRAWL = 3;
    /** The step that keeps the integration stable at that speed, in seconds. */
    private static final double STEP = 0.004;
    /** The time in which the attitude is laid onto the road, in seconds. */
    private static final double SETTLING = 0.1;

    /**
     * The model's own state.
     *
     * @param sideways the speed to the left, in m/s
     * @param lateral the horizontal acceleration to the left, in m/s²
     * @param place where on the road it is
     */
    record Slide(double sideways, double yawRate, double lateral, RoadPoint place) {}

    private final CarModel model;
    private final Body body;
    private final Track track;

    VirtualImu(Car car, Track track) {
        model = new CarModel(car);
        body = car.body();
        this.track = track;
    }

    /** Takes over from the filter's last state, given the arm to the centre of gravity. */
    Slide start(Strapdown state, Vector3 centre) {
        var attitude = state.attitude();
        double yawRate = attitude.toOuter(state.rate()).z();
        var place = track.toRoad(attitude.poseAt(state.position()));
        return new Slide(
                attitude.toInner(state.velocityOf(centre)).y(),
                yawRate,
                yawRate * state.velocity().length(),
                place);
    }

    Slide advance(Slide slide, Strapdown state, double steer, double seconds) {
        var place = track.toRoad(
                state.position().x(), state.position().y(), slide.place().s());
        double speed = state.attitude().toInner(state.velocity()).x();
        double banking = track.banking(place.s());
        double push = body.mass() * state.force().x() + model.drag(speed);
        var demand = Demand.of(speed, slide.lateral(), banking);
        var frontAxle = model.front(demand, push);
        var rearAxle = model.rear(demand, push);
        double cos = Math.cos(banking);
        double downhill = -Strapdown.GRAVITY.z() * Math.sin(banking) * Math.min(1, Math.abs(speed) / CRAWL);
        double rolling = Math.max(speed, CRAWL);
        double sideways = slide.sideways();
        double yawRate = slide.yawRate();
        double lateral = slide.lateral();
        int steps = (int) Math.ceil(seconds / STEP);
        double dt = seconds / steps;
        for (int i = 0; i < steps; i++) {
            double front = force(frontAxle, (steer * speed - sideways - body.toFrontAxle() * yawRate) / rolling);
            double rear = force(rearAxle, (body.toRearAxle() * yawRate - sideways) / rolling);
            // In the plane of a banked road, a cos φ = F / m + g sin φ.
            lateral = ((front + rear) / body.mass() + downhill) / cos;
            sideways += (lateral - speed * yawRate) * dt;
            yawRate += (front * body.toFrontAxle() - rear * body.toRearAxle()) / body.yawInertia() * dt;
        }
        return new Slide(sideways, yawRate, lateral, place);
    }

    /** What a unit would feel at a steady speed. The filter finds the rest as its bias. */
    InertialSample inertia(Slide slide, Strapdown state) {
        var attitude = state.attitude();
        double yaw = attitude.poseAt(state.position()).yaw();
        var left = new Vector3(-Math.sin(yaw), Math.cos(yaw), 0);
        var normal = Rotation.of(track.poseAt(slide.place().s(), slide.place().d(), yaw))
                .toOuter(Vector3.Z);
        var settling = attitude.toOuter(Vector3.Z).cross(normal).times(1 / SETTLING);
        var rate = new Vector3(settling.x(), settling.y(), slide.yawRate());
        return new InertialSample(
                attitude.toInner(left.times(slide.lateral()).minus(Strapdown.GRAVITY)), attitude.toInner(rate));
    }

    private static double force(Axle axle, double slip) {
        double softest = Math.min(Math.abs(slip), MOST_SLIP);
        var tyre = axle.tyre();
        return slip
                * (tyre.lateralSecant(axle.leftLoad(), softest, 1) + tyre.lateralSecant(axle.rightLoad(), softest, 1));
    }
}
