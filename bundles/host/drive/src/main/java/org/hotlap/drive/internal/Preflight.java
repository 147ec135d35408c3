package org.hotlap.drive.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.driver.Driver;
import org.hotlap.driver.DriverSnapshot;
import org.hotlap.recorder.Recorder;
import org.jspecify.annotations.Nullable;

/** What has to hold before a car may be armed. */
final class Preflight {
    static final String POSITION = "position";

    /** In seconds, beyond three of a sensor's periods. */
    private static final double STALE = 0.2;

    /** In metres, radians and m/s. */
    private static final double POSITION_ERROR = 0.5;

    private static final double HEADING_ERROR = Math.toRadians(60);
    private static final double AT_REST = 1;

    private final Track track;
    private final WatchedCar car;
    private final Driver driver;
    private final Recorder recorder;

    /**
     * One item of the check.
     *
     * @param problem absent if it has passed
     */
    record Check(String name, boolean passed, @Nullable String problem) {
        static Check of(String name, Optional<String> problem) {
            return new Check(name, problem.isEmpty(), problem.orElse(null));
        }

        String text() {
            return passed ? "  ok    " + name : "  FAIL  " + name + ": " + problem;
        }
    }

    Preflight(Track track, WatchedCar car, Driver driver, Recorder recorder) {
        this.track = track;
        this.car = car;
        this.driver = driver;
        this.recorder = recorder;
    }

    /** On the thread that ticks. */
    List<Check> run() {
        var snapshot = driver.snapshot();
        return List.of(
                Check.of("link", link()),
                Check.of("sensors", sensors()),
                Check.of("brakes", car.linked().brakeProblem()),
                Check.of(
                        POSITION,
                        snapshot.map(this::position).orElse(Optional.of("the localizer has not found the car"))),
                Check.of("calibration", driver.calibrationProblem()),
                Check.of(
                        "strategies",
                        strategies(snapshot.flatMap(DriverSnapshot::plan).isPresent())),
                Check.of("watchdog", watchdog()),
                Check.of("recording", recorder.failure()));
    }

    private Optional<String> link() {
        var linked = car.linked();
        if (!linked.heard()) {
            return Optional.of(
                    "the drive-by-wire unit has not been heard. Check the wiring, and that the DBC or the topics are this car's");
        }
        return linked.troubles().stream().reduce((one, other) -> one + "; " + other);
    }

    private Optional<String> sensors() {
        return car.linked().stale(STALE).stream()
                .map(Sensor::name)
                .reduce((one, other) -> one + ", " + other)
                .map(names -> "nothing fresh from " + names);
    }

    private Optional<String> position(DriverSnapshot now) {
        var place = now.place();
        double outside = track.pastPaving(place);
        double headingError = Math.abs(
                Angles.between(track.heading(place.s()), now.car().pose().yaw()));
        if (now.car().positionError() > POSITION_ERROR) {
            return problem("it is uncertain by %.1f m", now.car().positionError());
        } else if (outside > 0) {
            return problem("the car is %.1f m off the track. Check the track's origin", outside);
        } else if (headingError > HEADING_ERROR) {
            return problem("the car points %.0f° away from the track's direction", Math.toDegrees(headingError));
        }
        return now.car().speed() > AT_REST
                ? problem("the car is moving at %.1f m/s", now.car().speed())
                : Optional.empty();
    }

    private Optional<String> strategies(boolean planned) {
        for (var slot : driver.status().slots()) {
            if (slot.inCharge() == null) {
                return Optional.of("no " + slot.slot() + " is in charge");
            } else if (slot.warmingUp() != null) {
                return Optional.of("the " + slot.slot() + " " + slot.warmingUp() + " is warming up");
            }
        }
        return planned ? Optional.empty() : Optional.of("there is no plan yet");
    }

    private Optional<String> watchdog() {
        if (car.listensOnly()) {
            return Optional.of("this drive only listens. Start it without --listen");
        }
        return car.watchdogReady()
                ? Optional.empty()
                : Optional.of(car.watchdogLost() ? "it has gone. Start the drive again" : "it is not ready yet");
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private static Optional<String> problem(String pattern, double value) {
        return Optional.of(String.format(Locale.ROOT, pattern, value));
    }
}
