package org.hotlap.sim.world;

import org.hotlap.api.car.Body;
import org.hotlap.api.driving.Command;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.TyreWarmth;

/**
 * One simulated car at one moment, without noise.
 *
 * @param command the last that it was sent
 * @param machine what its actuators and wheels are really doing
 */
public record GroundTruth(CarState state, RoadPoint place, Body body, Command command, Machine machine) {
    /** A car that stands on the road and points along it. */
    public static GroundTruth parked(Track track, RoadPoint place, Body body) {
        var pose = track.poseAt(place.s(), place.d(), track.heading(place.s()));
        return new GroundTruth(
                new CarState(0, pose, 0, 0, 0, 0, 0, 0),
                new RoadPoint(track.wrap(place.s()), place.d()),
                body,
                new Command(0, 0, 1, 1),
                new Machine(0, 0, 1, 1, 0, new Treads(0, 0, 0, 0), TyreWarmth.COLD, 0, 1, false, 0));
    }

    /**
     * The working parts.
     *
     * @param steer the actuator's angle, which the road wheels follow through their linkage
     * @param engineSpeed in rad/s
     * @param tyreTemperature in °C
     * @param fuel in litres
     * @param inflation the right rear tyre's pressure, as a part of the others'
     * @param pushToPassLeft in seconds
     */
    public record Machine(
            double steer,
            double throttle,
            double brake,
            int gear,
            double engineSpeed,
            Treads treads,
            double tyreTemperature,
            double fuel,
            double inflation,
            boolean pushToPass,
            double pushToPassLeft) {}

    /** The speed of each tyre's tread, in m/s. */
    public record Treads(double frontLeft, double frontRight, double rearLeft, double rearRight) {
        public double front() {
            return (frontLeft + frontRight) / 2;
        }

        public double rear() {
            return (rearLeft + rearRight) / 2;
        }
    }
}
