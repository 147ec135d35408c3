package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.catalogue.Choice;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.driver.journal.Request;
import org.hotlap.itests.Trials;
import org.hotlap.sim.world.Fault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every fault strikes a car at racing speed and stays, with one rival ahead and one behind. The car runs on its EKF. */
class FaultTrial {
    private static final int PLACES = 20;
    /** The middle one of three cars. */
    private static final int STRUCK = 1;
    /** From the flying start to the place, in metres. */
    private static final double RUN_UP = 250;
    /** Real detectors are costly, so they take over only this many metres before the place. */
    private static final double DETECTORS_FROM = 100;

    @ParameterizedTest
    @EnumSource(Fault.class)
    void endsWithNoSpinWallOrContact(Fault fault) {
        var failures = new ArrayList<String>();
        var responses = new TreeMap<String, Integer>();
        var tracks = Trials.size(List.of("lvms"), List.of("lvms", "road"));
        for (String track : tracks) {
            for (int place :
                    Trials.size(new int[] {3}, IntStream.range(0, PLACES).toArray())) {
                String name = "fault-" + fault.word() + "-" + track + "-" + place;
                var result = Trials.step(name, () -> strike(fault, track, place));
                result.get("mishaps").forEach(mishap -> failures.add(name + ": " + mishap.asText()));
                responses.merge(result.get("response").asText(), 1, Integer::sum);
            }
        }
        System.out.println("| " + fault.word() + " | " + responses + " | " + failures.size() + " mishaps |");
        assertThat(failures).isEmpty();
        assertThat(responses.keySet()).isSubsetOf(expected(fault));
    }

    static JsonNode strike(Fault fault, String track, int place) {
        var whole = Outing.Course.named(track);
        var course = whole.startingAt(place * whole.track().length() / PLACES - RUN_UP);
        var rival = Outing.Entry.of("truth", "truth", "candidates");
        try (var outing =
                new Outing(course, place + 1, List.of(rival, Outing.Entry.of("ekf", "truth", "candidates"), rival))) {
            var simulation = outing.simulation;
            outing.driveUntil(() -> simulation.distance(STRUCK) > RUN_UP - DETECTORS_FROM, 30);
            outing.ask(STRUCK, new Request.Detect(detectors(fault)));
            outing.driveUntil(() -> simulation.distance(STRUCK) > RUN_UP, 30);
            simulation.inject(STRUCK, fault, Double.POSITIVE_INFINITY);
            assertThat(outing.events).as("before the fault").allMatch(event -> event.kind() == DriverEvent.Kind.SWAP);
            outing.events.clear();
            outing.driveFor(fault == Fault.COLD_TYRES || fault == Fault.LOW_FUEL ? 30 : 12);
            var result = JsonNodeFactory.instance.objectNode().put("response", strongest(outing.events));
            outing.mishaps().forEach(result.putArray("mishaps")::add);
            return result;
        }
    }

    private static List<Choice> detectors(Fault fault) {
        return switch (fault) {
            case LIDAR_LOSS, LIDAR_SLOW -> List.of(Outing.detector("pointpillars"), Choice.of("radar"));
            case CAMERA_LOSS -> List.of(Choice.of("truth"), Outing.detector("yolo"));
            default -> List.of(Choice.of("truth"));
        };
    }

    private static List<String> expected(Fault fault) {
        return switch (fault) {
            case GNSS_LOSS, RADIO_LOSS -> List.of("safe-stop");
            case IMU_LOSS, LIDAR_LOSS -> List.of("slow-down");
            case STEERING_LAG -> List.of("slow-down", "none");
            case GNSS_DEGRADED, LIDAR_SLOW, CAMERA_LOSS, COLD_TYRES -> List.of("warning");
            case LOW_FUEL -> List.of("warning", "safe-stop");
            case GNSS_JUMP, GHOST_DETECTIONS -> List.of("none");
        };
    }

    private static String strongest(List<DriverEvent> events) {
        return Stream.of(
                        DriverEvent.Kind.STRATEGY_FAILED,
                        DriverEvent.Kind.SAFE_STOP,
                        DriverEvent.Kind.SLOW_DOWN,
                        DriverEvent.Kind.WARNING)
                .filter(kind -> events.stream().anyMatch(event -> event.kind() == kind))
                .map(DriverEvent.Kind::word)
                .findFirst()
                .orElse("none");
    }
}
