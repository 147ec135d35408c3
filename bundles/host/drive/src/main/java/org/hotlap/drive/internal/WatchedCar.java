package org.hotlap.drive.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.drive.internal.watchdog.Heartbeat;
import org.hotlap.drive.internal.watchdog.WatchdogClient;
import org.hotlap.driver.DriverSnapshot;
import org.hotlap.link.LinkedCar;
import org.hotlap.vehicle.Vehicle;

/** The car on the links, with its ghosts, and shared with the watchdog: only one of the two ever sends. */
final class WatchedCar implements Vehicle {
    private final LinkedCar car;
    private final GhostCars ghosts;
    private final Optional<WatchdogClient> watchdog;
    private Command sent = new Command(0, 0, 0, 1);
    private double time;
    private double startTime = Double.POSITIVE_INFINITY;
    private boolean watchdogReady;
    private boolean watchdogLost;

    /** A car without a watchdog is only listened to. */
    WatchedCar(LinkedCar car, GhostCars ghosts, Optional<WatchdogClient> watchdog) {
        this.car = car;
        this.ghosts = ghosts;
        this.watchdog = watchdog;
    }

    @Override
    public List<Sensor> sensors() {
        return car.sensors();
    }

    @Override
    public void listenTo(Set<Sensor> sensors) {
        car.listenTo(sensors);
    }

    @Override
    public Readings read() {
        watchdog.ifPresentOrElse(this::check, () -> car.warn("listening only: nothing is sent"));
        ghosts.notice().ifPresent(car::warn);
        var readings = car.read();
        time = readings.time();
        if (car.released() || (listensOnly() && !car.atRest())) {
            startTime = Math.min(startTime, time);
        }
        return ghosts.at(time, time > startTime)
                .map(phantoms -> new Readings(
                        time,
                        Stream.concat(readings.fresh().stream(), Stream.of(phantoms))
                                .toList()))
                .orElse(readings);
    }

    @Override
    public void send(Command command) {
        sent = command;
        if (!watchdogInControl()) {
            car.send(command);
        }
    }

    /** After a tick: gives the watchdog what it would need to take over now. */
    void beat(DriverSnapshot snapshot) {
        watchdog.ifPresent(client -> client.beat(new Heartbeat(time, car.demand(sent), snapshot), car.armed()));
    }

    /** Dismisses the watchdog, if the car is at rest. */
    void park() {
        if (car.atRest() && !watchdogInControl()) {
            watchdog.ifPresent(WatchdogClient::dismiss);
        }
    }

    LinkedCar linked() {
        return car;
    }

    boolean listensOnly() {
        return watchdog.isEmpty();
    }

    /** Whether a watchdog stands ready. */
    boolean watchdogReady() {
        return watchdogReady;
    }

    /** Whether the watchdog has ended or frozen, so that the car cannot be armed again. */
    boolean watchdogLost() {
        return watchdogLost;
    }

    /** Whether the watchdog has taken control. */
    boolean watchdogInControl() {
        return watchdog.filter(WatchdogClient::inControl).isPresent();
    }

    double time() {
        return time;
    }

    /** When the car was first released. Infinite until then. */
    double startTime() {
        return startTime;
    }

    private void check(WatchdogClient client) {
        watchdogLost = client.lost();
        watchdogReady = client.handover().isPresent() && !watchdogLost;
        client.handover().ifPresent(car::startSending);
        if (client.inControl()) {
            car.fault("this process was frozen, and the watchdog has taken control");
        } else if (watchdogLost) {
            car.fault("the watchdog has ended or frozen");
        }
    }
}
