package org.hotlap.drive.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.Driver;
import org.hotlap.driver.DriverSnapshot;
import org.hotlap.link.LinkedCar;
import org.hotlap.profile.EventQueue;
import org.hotlap.profile.Profile;
import org.hotlap.profile.ScheduledEvent;
import org.hotlap.race.live.Console;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.calibration.FirstMetres;

/** One drive, from its first tick until the car is at rest for good. It belongs to the thread that ticks. */
final class DriveSession implements Lease {
    private static final int TICKS_PER_VIEWER_UPDATE = 4;
    private static final int TICKS_PER_PREFLIGHT = 50;

    /** In seconds: at rest before it ends, so that a heartbeat carries the shutdown; and the most that a stop may take. */
    private static final double SHUTDOWN_TIME = 1.2;

    private static final double LONGEST_STOP = 60;

    /** A car that has been at rest for this long under the chequered flag has finished. */
    private static final double FINISHED = 3;

    private final Profile profile;
    private final PluginService plugins;
    private final WatchedCar watched;
    private final LinkedCar car;
    private final DriveLog log;
    private final Console console;
    private final Schedule schedule = Schedule.realTime();
    private final Driver driver;
    private final Preflight preflight;
    private final LapTimer lapTimer;
    private final EventQueue planned;
    private final Map<String, String> lastNoted = new HashMap<>();
    private boolean placed;
    private long ticks;
    private double movedAt;
    private double leavingSince = Double.POSITIVE_INFINITY;

    DriveSession(Profile profile, PluginService plugins, WatchedCar watched, DriveLog log, Console console) {
        this.profile = profile;
        this.plugins = plugins;
        this.watched = watched;
        this.log = log;
        this.console = console;
        car = watched.linked();
        if (profile.firstMetres().filter(FirstMetres::brakeTest).isPresent()) {
            car.testBrakes(profile.cars().get(0).believed());
        }
        var taps = log.taps(watched.sensors());
        driver = new Driver(
                profile.driverConfig(0, watched.sensors(), taps.display()),
                plugins,
                watched,
                schedule,
                event -> log.note(event.time(), event.kind().word(), event.detail()),
                taps.journal());
        preflight = new Preflight(profile.course().track(), watched, driver, log.recorder());
        lapTimer = new LapTimer(profile.course().track());
        planned = new EventQueue(profile);
    }

    /** Drives to the end, and runs {@code betweenTicks} after each tick. */
    void run(Runnable betweenTicks) {
        if (profile.cars().get(0).lineup().all(Slot.DETECTOR).isEmpty()) {
            note("warning", "the profile has no detectors, so the car sees no other");
        }
        car.show(profile.course().track());
        schedule.run(List.of(driver), () -> {
            betweenTicks.run();
            return advance();
        });
        watched.park();
    }

    Driver driver() {
        return driver;
    }

    LinkedCar car() {
        return car;
    }

    List<Preflight.Check> preflight() {
        return preflight.run();
    }

    /** Arming also lifts the stops that wait for the operator's order. */
    @SuppressWarnings("FutureReturnValueIgnored") // the driver reports the outcome as an event
    void arm() {
        car.arm();
        if (car.armed()) {
            note("operator", "arm");
            driver.request(new Request.Resume());
        }
    }

    void note(String kind, String detail) {
        log.note(watched.time(), kind, detail);
    }

    DriveResult result() {
        var standing = lapTimer.standing(driver.name());
        String ending = watched.watchdogInControl()
                ? "watchdog"
                : watched.listensOnly() ? "listened" : car.atRest() ? "at-rest" : "moving";
        return DriveResult.of(ending, watched.time(), standing, driver.status(), schedule, log);
    }

    @Override
    public void close() {
        driver.close();
    }

    private boolean advance() {
        driver.snapshot().ifPresent(this::follow);
        carryOutEvents();
        if (log.pitWallLost()) {
            car.fault("the pit wall has fallen silent");
        }
        log.recorder().failure().ifPresent(cause -> car.warn("the recording has ended: " + cause));
        noteChange("handshake", car.states());
        if (ticks % TICKS_PER_PREFLIGHT == 0 && !car.armed() && car.atRest() && !watched.listensOnly() && !leaving()) {
            notePreflight();
        }
        log.tick(ticks++, watched.time(), driver, () -> lapTimer.standing(driver.name()));
        return !over();
    }

    private void follow(DriverSnapshot snapshot) {
        watched.beat(snapshot);
        car.setMotion(snapshot.car());
        if (watched.time() >= watched.startTime()) {
            lapTimer.follow(snapshot);
        }
        if (ticks % TICKS_PER_VIEWER_UPDATE == 0) {
            car.show(snapshot.car(), snapshot.plan(), snapshot.opponents());
        }
    }

    /** Flags and faults are for a simulator to carry out. */
    @SuppressWarnings("FutureReturnValueIgnored") // the driver reports the outcome as an event
    private void carryOutEvents() {
        for (var event : planned.due(watched.time() - watched.startTime(), car -> lapTimer.distance())) {
            if (event instanceof ScheduledEvent.Ask ask) {
                driver.request(ask.request());
            } else if (event instanceof ScheduledEvent.StopBundle stop) {
                note("stop-bundle", stop.bundle());
                plugins.stop(stop.bundle());
            }
        }
    }

    private void notePreflight() {
        var failed = preflight().stream().filter(check -> !check.passed()).toList();
        boolean wasPlaced = placed;
        placed = failed.stream().noneMatch(check -> check.name().equals(Preflight.POSITION));
        if (placed && !wasPlaced) {
            restoreDismissed();
        }
        String names = failed.stream().map(Preflight.Check::name).collect(Collectors.joining(", "));
        noteChange(
                "preflight",
                failed.isEmpty()
                        ? "passed. Arm the car with \"hotlap arm\""
                        : "waiting for " + names + ". See \"hotlap status\"");
    }

    /** Restarts a planner or controller that failed only because the car was off the track, as in the garage or on tow. */
    @SuppressWarnings("FutureReturnValueIgnored") // the driver reports the outcome as an event
    private void restoreDismissed() {
        var lineup = profile.cars().get(0).lineup();
        for (var slot : List.of(Slot.PLANNER, Slot.CONTROLLER)) {
            var choice = lineup.one(slot);
            var now = driver.status().slots().stream()
                    .filter(s -> s.slot().equals(slot.word()))
                    .findFirst()
                    .orElseThrow();
            if (now.inCharge() == null
                    || (now.fallback() == null && choice.fallback().isPresent())) {
                driver.request(new Request.Renew(slot, choice.name()));
            }
        }
    }

    private void noteChange(String kind, String detail) {
        if (!detail.equals(lastNoted.put(kind, detail))) {
            note(kind, detail);
        }
    }

    private boolean leaving() {
        return Double.isFinite(leavingSince);
    }

    /** Whether the car is in the pits, or has none to go to. */
    private boolean home() {
        var track = profile.course().track();
        return track.pitLane().isEmpty()
                || driver.snapshot()
                        .filter(now -> track.pastEdge(now.place()) > 0)
                        .isPresent();
    }

    private boolean over() {
        double time = watched.time();
        movedAt = car.atRest() ? movedAt : time;
        boolean finished = movedAt > watched.startTime()
                && time - movedAt > FINISHED
                && car.trackFlag().equals(Optional.of(TrackFlag.CHEQUERED))
                && home();
        boolean neverStarted = watched.watchdogLost() && !car.sending();
        if (!leaving() && (console.interrupted() || finished || watched.watchdogInControl() || neverStarted)) {
            leavingSince = time;
            car.leave();
            note(
                    "ending",
                    console.interrupted()
                            ? "interrupted by the operator"
                            : finished
                                    ? "the chequered flag has been taken"
                                    : "the watchdog has ended, or has taken control");
        }
        if (!leaving()) {
            return false;
        }
        return !car.sending()
                || time - Math.max(movedAt, leavingSince) > SHUTDOWN_TIME
                || time - leavingSince > LONGEST_STOP;
    }
}
