package org.hotlap.driver.internal.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.driver.internal.health.Diagnostic;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.jspecify.annotations.Nullable;

/** What race control shows, and what follows from it. */
final class FlagRules {
    private final boolean canPit;
    private @Nullable RaceControl shown;

    /** A track flag stands until another is shown. Before the first, the track is not open. */
    private TrackFlag track = TrackFlag.NONE;

    private VehicleFlag vehicle = VehicleFlag.NONE;
    private List<Diagnostic> diagnostics;

    /** A car that has a radio waits for its first flag. */
    FlagRules(List<Sensor> sensors, boolean canPit) {
        this.canPit = canPit;
        boolean radio = sensors.stream().anyMatch(sensor -> sensor.kind() == Sensor.Kind.RACE_CONTROL);
        diagnostics = radio ? diagnostic(track).stream().toList() : List.of();
    }

    void accept(RaceControl report) {
        boolean same =
                shown != null && shown.trackFlag() == report.trackFlag() && shown.vehicleFlag() == report.vehicleFlag();
        shown = report;
        if (same) {
            return;
        }
        var trackFlag = TrackFlag.of(report.trackFlag());
        var vehicleFlag = VehicleFlag.of(report.vehicleFlag());
        track = trackFlag.filter(flag -> flag != TrackFlag.NONE).orElse(track);
        vehicle = vehicleFlag.orElse(VehicleFlag.NONE);
        diagnostics = Stream.of(
                        trackFlag.isPresent() ? diagnostic(track) : unknown("track", report.trackFlag()),
                        vehicleFlag.isPresent() ? diagnostic(vehicle) : unknown("vehicle", report.vehicleFlag()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The flags that slow or stop the car. */
    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The flag that calls the car to its box. */
    Optional<String> pitCall() {
        if (vehicle == VehicleFlag.BLACK) {
            return Optional.of("black flag");
        }
        return track == TrackFlag.CHEQUERED ? Optional.of("chequered flag") : Optional.empty();
    }

    /** Whether every car has been told to slow down or stop. */
    boolean slowsEveryCar() {
        return diagnostic(track).isPresent();
    }

    TrackFlag track() {
        return track;
    }

    VehicleFlag vehicle() {
        return vehicle;
    }

    /** The defender's speed in m/s; infinite if race control has set none. */
    double roundSpeed() {
        return shown != null && shown.roundSpeed() > 0 ? shown.roundSpeed() : Double.POSITIVE_INFINITY;
    }

    private static Optional<Diagnostic> diagnostic(TrackFlag flag) {
        return switch (flag) {
            case NONE -> Optional.of(Diagnostic.stop("race control has shown no track flag yet"));
            case RED -> Optional.of(Diagnostic.stop("red flag"));
            case YELLOW -> Optional.of(Diagnostic.slowDown("full-course yellow"));
            case CHEQUERED -> Optional.of(Diagnostic.slowDown("chequered flag"));
            case GREEN, WAVING_GREEN -> Optional.empty();
        };
    }

    private Optional<Diagnostic> diagnostic(VehicleFlag flag) {
        return switch (flag) {
            case ENGINE_KILL -> Optional.of(Diagnostic.stop("engine-kill flag"));
            case PURPLE -> Optional.of(Diagnostic.stop("purple flag"));
            case STOP -> Optional.of(Diagnostic.stop("stop flag"));
            case BLACK -> Optional.of(canPit ? Diagnostic.slowDown("black flag") : Diagnostic.stop("black flag"));
            case ORANGE -> Optional.of(Diagnostic.stop("orange flag"));
            case YELLOW -> Optional.of(Diagnostic.slowDown("yellow flag"));
            case NONE, BLUE, DEFENDER, ATTACKER -> Optional.empty();
        };
    }

    private static Optional<Diagnostic> unknown(String kind, int code) {
        return Optional.of(
                Diagnostic.stop("race control shows the " + kind + " flag " + code + ", which is not known"));
    }
}
