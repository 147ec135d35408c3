package org.hotlap.driver.internal.calibration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hotlap.api.Setup;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.driver.internal.health.Diagnostic;
import org.hotlap.driver.internal.health.Diagnostics;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.slots.SlotContext;
import org.hotlap.vehicle.LinkHealth;
import org.hotlap.vehicle.calibration.FirstMetres;

/**
 * Holds the car until its calibration has been checked at rest, and then to walking pace until it has been proven. A
 * mistake that is found at rest lapses when it is put right. One that the walk finds holds to the end of the run.
 */
public final class CalibrationMonitor {
    /** How long the car stands before each check, so that every sensor has reported, in seconds. */
    private static final double SETTLING = 0.5;
    /** How long an image of the wrong size counts, in seconds. */
    private static final double IMAGE_MEMORY = 1;

    /** A car that is let go at this speed, in m/s, is past checking. */
    private static final double UNDER_WAY = 3 * SteeringCheck.PACE;

    private static final Diagnostic WALKING =
            Diagnostic.warning("at walking pace until steering and heading are proven");
    private static final Diagnostic TOO_LATE =
            Diagnostic.warning("the calibration has not been proven: the car was already under way");
    private static final Diagnostic NO_MARK =
            Diagnostic.warning("the car is far from its mark, so the survey has not been checked against that");

    private final Setup setup;
    private final FirstMetres firstMetres;
    private final Diagnostics diagnostics;
    private final NavigationReadings navigation;
    private final SteeringCheck steeringCheck;
    private final Map<String, Cloud> sweeps = new TreeMap<>();
    private final Map<String, Image> wrongImages = new TreeMap<>();
    private Optional<CalibrationError> error = Optional.empty();
    private Stage stage;
    private double restingSince = Double.NaN;
    private boolean free = true;
    private boolean applied = true;

    private enum Stage {
        UNCHECKED,
        CHECKED,
        WALKING,
        FAILED,
        PROVEN
    }

    /** Without the first metres, or without the sensors for them, only the size of images is checked. */
    public CalibrationMonitor(SlotContext context, Optional<FirstMetres> asked, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        setup = context.setup();
        firstMetres = asked.orElse(FirstMetres.USUAL);
        navigation = new NavigationReadings(setup.sensors());
        steeringCheck = new SteeringCheck(setup.car(), navigation);
        var kinds = setup.sensors().stream().map(Sensor::kind).toList();
        boolean possible = kinds.containsAll(List.of(Sensor.Kind.GNSS, Sensor.Kind.IMU));
        stage = asked.isPresent() && possible ? Stage.UNCHECKED : Stage.PROVEN;
        if (stage != Stage.PROVEN) {
            context.listen(Sensor.Kind.GNSS, Sensor.Kind.HEADING, Sensor.Kind.IMU);
        }
    }

    public void monitor(TickData tick) {
        accept(tick.readings);
        if (tick.planningDue) {
            review(tick.speed(), tick.time());
        }
        boolean walking = stage == Stage.WALKING && free;
        if (walking) {
            steeringCheck.observe(tick.applied.steer());
        }
        tick.weave = walking ? steeringCheck.weave() : 0;
        tick.calibrationSpeedLimit = speedLimit();
    }

    private void accept(Readings readings) {
        var fresh = readings.fresh();
        for (int i = 0; i < fresh.size(); i++) {
            var reading = fresh.get(i);
            if (reading instanceof Image image) {
                ImageSizeCheck.check(image).ifPresent(found -> wrongImages.put(found.subject(), image));
            } else if (reading instanceof LinkHealth link) {
                free = link.stops().isEmpty();
                applied = link.applied();
            } else if (reading instanceof Cloud sweep && standing()) {
                sweeps.put(sweep.sensor().name(), sweep);
            }
        }
        if (stage != Stage.PROVEN) {
            navigation.accept(readings);
        }
    }

    private void review(double speed, double time) {
        if (standing() && free && speed > UNDER_WAY && error.isEmpty()) {
            stage = Stage.PROVEN;
            diagnostics.raise(TOO_LATE, 0);
        } else if (standing()) {
            checkAtRest(time);
        }
        if (stage == Stage.WALKING) {
            error = steeringCheck.verdict();
            stage = error.isPresent() ? Stage.FAILED : steeringCheck.over() ? Stage.PROVEN : Stage.WALKING;
            diagnostics.raise(WALKING, 0);
        }
        error.ifPresent(found -> diagnostics.raise(stop(found), 0));
        // A camera that has been switched off is no longer in the way.
        wrongImages.values().removeIf(image -> time - image.time() > IMAGE_MEMORY);
        wrongImages().forEach(found -> diagnostics.raise(stop(found), 0));
    }

    /** In m/s. A stack that only listens is not held back. */
    private double speedLimit() {
        return switch (applied ? stage : Stage.PROVEN) {
            case UNCHECKED, FAILED -> 0;
            case CHECKED, WALKING -> SteeringCheck.PACE;
            case PROVEN -> Double.POSITIVE_INFINITY;
        };
    }

    /** Why the car is not fit to be armed. */
    public Optional<String> problem() {
        return error.or(() -> wrongImages().findFirst())
                .map(CalibrationError::text)
                .or(() -> Optional.of("it has not been checked yet: that takes an RTK fix and a heading, at rest")
                        .filter(waiting -> stage == Stage.UNCHECKED));
    }

    private Stream<CalibrationError> wrongImages() {
        return wrongImages.values().stream().flatMap(image -> ImageSizeCheck.check(image).stream());
    }

    private boolean standing() {
        return stage == Stage.UNCHECKED || stage == Stage.CHECKED;
    }

    private void checkAtRest(double time) {
        if (!navigation.atRest() || Double.isNaN(restingSince)) {
            restingSince = time;
            sweeps.clear();
            // A car that the crew is pushing is checked again where it comes to rest.
            stage = stage == Stage.CHECKED && free && applied && navigation.known() ? Stage.WALKING : stage;
        } else if (time - restingSince >= SETTLING && navigation.known()) {
            restingSince = time;
            var standstill = new StandstillCheck(setup.track(), firstMetres, navigation);
            var found = standstill.check(sweeps.values());
            error = found.map(now ->
                    error.filter(old -> old.subject().equals(now.subject())).orElse(now));
            stage = found.isEmpty() ? Stage.CHECKED : Stage.UNCHECKED;
            if (standstill.awayFromItsMark()) {
                diagnostics.raise(NO_MARK, 2 * SETTLING);
            }
        }
    }

    private static Diagnostic stop(CalibrationError error) {
        return Diagnostic.stop(error.text());
    }
}
