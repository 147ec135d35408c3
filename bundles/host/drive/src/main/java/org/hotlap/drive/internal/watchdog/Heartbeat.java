package org.hotlap.drive.internal.watchdog;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.driver.DriverSnapshot;
import org.hotlap.vehicle.link.LinkCommand;

/**
 * What the driving process shares with its watchdog at every tick.
 *
 * @param time on the clock that both processes share
 * @param demand the last that it sent, with the sequence number of the next
 */
public record Heartbeat(double time, LinkCommand demand, DriverSnapshot snapshot) {
    /** A longer plan is thinned to this many points. */
    private static final int MOST_WAYPOINTS = 400;

    private static final int PER_WAYPOINT = 7;
    private static final int BEFORE_PLAN = 48;

    /** The most numbers that it is written as. */
    static final int SIZE = BEFORE_PLAN + PER_WAYPOINT * MOST_WAYPOINTS;

    void write(DoubleBuffer to) {
        var command = demand.command();
        var car = snapshot.car();
        var pose = car.pose();
        to.put(time).put((double) demand.sequence());
        to.put(command.steer()).put(command.throttle()).put(command.brake()).put(command.gear());
        to.put(demand.state()).put(demand.trackFlag()).put(demand.vehicleFlag());
        to.put(car.time())
                .put(pose.x())
                .put(pose.y())
                .put(pose.z())
                .put(pose.roll())
                .put(pose.pitch())
                .put(pose.yaw());
        to.put(car.vx())
                .put(car.vy())
                .put(car.yawRate())
                .put(car.ax())
                .put(car.ay())
                .put(car.positionError());
        to.put(snapshot.place().s()).put(snapshot.place().d()).put(snapshot.grip());
        snapshot.estimate().values().forEach(value -> to.put(value.value()));
        var path = snapshot.plan().map(Plan::path).orElse(List.of());
        int count = Math.min(path.size(), MOST_WAYPOINTS);
        to.put(count);
        for (int i = 0; i < count; i++) {
            var p = path.get((int) ((long) i * path.size() / count));
            to.put(p.time())
                    .put(p.x())
                    .put(p.y())
                    .put(p.heading())
                    .put(p.curvature())
                    .put(p.speed())
                    .put(p.acceleration());
        }
    }

    static Heartbeat read(DoubleBuffer from) {
        double time = from.get();
        var demand = new LinkCommand(
                (long) from.get(),
                new Command(from.get(), from.get(), from.get(), (int) from.get()),
                (int) from.get(),
                (int) from.get(),
                (int) from.get(),
                new Vector(0, 0, 0));
        var car = new CarState(
                from.get(),
                new Pose(from.get(), from.get(), from.get(), from.get(), from.get(), from.get()),
                from.get(),
                from.get(),
                from.get(),
                from.get(),
                from.get(),
                from.get());
        var place = new RoadPoint(from.get(), from.get());
        double grip = from.get();
        var estimate = CarEstimate.of(CarEstimate.AS_FILED.values().stream()
                .map(value -> new Uncertain(from.get(), 0))
                .toList());
        var path = new ArrayList<Waypoint>();
        for (int left = (int) from.get(); left > 0; left--) {
            path.add(new Waypoint(from.get(), from.get(), from.get(), from.get(), from.get(), from.get(), from.get()));
        }
        var plan = path.isEmpty() ? Optional.<Plan>empty() : Optional.of(new Plan(path));
        return new Heartbeat(time, demand, new DriverSnapshot(car, place, plan, List.of(), grip, estimate));
    }
}
