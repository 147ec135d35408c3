package org.hotlap.localization.filter;

import org.hotlap.api.car.Body;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarModel;
import org.hotlap.car.dynamics.SingleTrackModel;

/** Replaces a silent inertial unit: computes its readings from steering and speed. */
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
    record ModelState(double sideways, double yawRate, double lateral, RoadPoint place) {}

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
    ModelState start(Strapdown state, Vector3 centre) {
        var attitude = state.attitude();
        double yawRate = attitude.toOuter(state.rate()).z();
        var place = track.toRoad(attitude.poseAt(state.position()));
        return new ModelState(
                attitude.toInner(state.velocityOf(centre)).y(),
                yawRate,
                yawRate * state.velocity().length(),
                place);
    }

    ModelState advance(ModelState modelState, Strapdown state, double steer, double seconds) {
        var place = track.toRoad(
                state.position().x(), state.position().y(), modelState.place().s());
        double speed = state.attitude().toInner(state.velocity()).x();
        double banking = track.banking(place.s());
        double push = body.mass() * state.force().x() + model.drag(speed);
        var before = new SingleTrackModel.State(modelState.sideways(), modelState.yawRate(), modelState.lateral());
        var after = singleTrack.advance(before, speed, steer, push, banking, seconds);
        return new ModelState(after.vy(), after.yawRate(), after.ay(), place);
    }

    /** What a unit would measure at a steady speed. The filter finds the rest as its bias. */
    InertialSample sample(ModelState modelState, Strapdown state) {
        var attitude = state.attitude();
        double yaw = attitude.poseAt(state.position()).yaw();
        var left = new Vector3(-Math.sin(yaw), Math.cos(yaw), 0);
        var normal = Rotation.of(
                        track.poseAt(modelState.place().s(), modelState.place().d(), yaw))
                .toOuter(Vector3.Z);
        var settling = attitude.toOuter(Vector3.Z).cross(normal).times(1 / SETTLING);
        var rate = new Vector3(settling.x(), settling.y(), modelState.yawRate());
        return new InertialSample(
                attitude.toInner(left.times(modelState.lateral()).minus(Strapdown.GRAVITY)), attitude.toInner(rate));
    }
}
