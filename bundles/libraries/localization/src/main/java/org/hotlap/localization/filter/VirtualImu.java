package org.hotlap.localization.filter;

import org.hotlap.api.car.Body;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarModel;
import org.hotlap.car.dynamics.SingleTrackModel;

/** Stands in for a silent inertial unit: works out from steering and speed what the unit would feel. */
final class VirtualImu {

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
    private final SingleTrackModel singleTrack;
    private final Body body;
    private final Track track;

    VirtualImu(Car car, Track track) {
        model = new CarModel(car);
        singleTrack = new SingleTrackModel(model, 1);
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
        var before = new SingleTrackModel.State(slide.sideways(), slide.yawRate(), slide.lateral());
        var after = singleTrack.advance(before, speed, steer, push, banking, seconds);
        return new Slide(after.vy(), after.yawRate(), after.ay(), place);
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
}
