package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.sim.world.Fault;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Request;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every fault strikes a car at racing speed and stays, with one rival ahead and one behind. The car runs on its EKF,
 * and for a fault of LiDAR or cameras on real detectors alone.
 */
class FaultTrial {
    private static final int PLACES = 20;

    /** The middle one of three cars. */
    private static final int STRUCK = 1;

    /** From the flying start to the place, in metres. */
    private static final double RUN_UP = 250;

    /** Real detectors are costly, so they take over only this many metres before the place. */
    private static final double DETECTORS_FROM = 100;

    /** How long a run goes on after the fault, and after one that takes time to show, in seconds. */
    private static final double AFTERMATH = Trials.size(8, 12);

    private static final double SLOW_AFTERMATH = 30;

    /** Flat out on an oval nothing shifts or lifts, so after this time the operator asks for this speed in m/s. */
    private static final double UNTIL_ASKED = 4;

    private static final double ASKED_SPEED = 30;

    private static final List<Fault> ONE_LIDAR =
            List.of(Fault.LIDAR_FRONT_LOSS, Fault.LIDAR_LEFT_LOSS, Fault.LIDAR_RIGHT_LOSS);

    /** Words of the event that names the fault, and the strongest responses that it may get. */
    private record Expected(String reason, String... responses) {}

    @ParameterizedTest
    @EnumSource(
            value = Fault.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SPIN", "GNSS_DRIFT"})
    void isNamedAndEndsWithNoSpinWallOrContact(Fault fault) {
        var failures = new ArrayList<String>();
        var responses = new TreeMap<String, Integer>();
        for (String track : Trials.size(List.of("lvms"), List.of("lvms", "road"))) {
            for (int place : Trials.size(new int[] {3}, places(fault))) {
                String name = "fault-" + fault.word() + "-" + track + "-" + place;
                var result = Trials.step(name, () -> strike(fault, track, place));
                result.get("mishaps").forEach(mishap -> failures.add(name + ": " + mishap.asText()));
                String response = result.get("response").asText();
                responses.merge(response, 1, Integer::sum);
                if (!response.equals("none")
                        && !result.get("events")
                                .toString()
                                .contains(expected(fault).reason())) {
                    failures.add(name + " is not named in " + result.get("events"));
                }
            }
        }
        System.out.println("| " + fault.word() + " | " + responses + " | " + failures.size() + " mishaps |");
        assertThat(failures).isEmpty();
        assertThat(responses.keySet()).isSubsetOf(expected(fault).responses());
    }

    /** The three faults of a single LiDAR are alike and costly, so each takes every third place. */
    private static int[] places(Fault fault) {
        int turn = ONE_LIDAR.indexOf(fault);
        return IntStream.range(0, PLACES)
                .filter(place -> turn < 0 || place % ONE_LIDAR.size() == turn)
                .toArray();
    }

    static JsonNode strike(Fault fault, String track, int place) {
        var whole = ClosedLoop.Course.named(track);
        var course = whole.startingAt(place * whole.track().length() / PLACES - RUN_UP);
        var rival = ClosedLoop.Entry.of("truth", "truth", "candidates");
        try (var loop = new ClosedLoop(
                course, place + 1, List.of(rival, ClosedLoop.Entry.of("ekf", "truth", "candidates"), rival))) {
            var simulation = loop.simulation;
            loop.driveUntil(() -> simulation.distance(STRUCK) > RUN_UP - DETECTORS_FROM, 30);
            loop.ask(STRUCK, new Request.Detect(detectors(fault)));
            loop.driveUntil(() -> simulation.distance(STRUCK) > RUN_UP, 30);
            simulation.inject(STRUCK, fault, Double.POSITIVE_INFINITY);
            assertThat(strongest(loop.events))
                    .as("before the fault: %s", loop.events)
                    .isIn("none", "warning");
            loop.events.clear();
            driveOn(loop, fault);
            var result = JsonNodeFactory.instance.objectNode().put("response", strongest(loop.events));
            loop.mishaps().forEach(result.putArray("mishaps")::add);
            loop.events.stream().map(DriverEvent::detail).forEach(result.putArray("events")::add);
            return result;
        }
    }

    private static void driveOn(ClosedLoop loop, Fault fault) {
        switch (fault) {
            case GNSS_LOSS, COLD_TYRES, LOW_FUEL, PUNCTURE -> loop.driveFor(SLOW_AFTERMATH);
            case MISSED_SHIFT, STUCK_THROTTLE -> {
                loop.driveFor(UNTIL_ASKED);
                loop.ask(STRUCK, new Request.LimitSpeed(ASKED_SPEED));
                loop.driveFor(SLOW_AFTERMATH - UNTIL_ASKED);
            }
            default -> loop.driveFor(AFTERMATH);
        }
    }

    private static List<StrategyChoice> detectors(Fault fault) {
        return switch (fault) {
            case LIDAR_LOSS, LIDAR_SLOW -> List.of(ClosedLoop.detector("pointpillars"), StrategyChoice.of("radar"));
            case LIDAR_FRONT_LOSS, LIDAR_LEFT_LOSS, LIDAR_RIGHT_LOSS -> List.of(ClosedLoop.detector("pointpillars"));
            case CAMERA_LOSS -> List.of(ClosedLoop.detector("pointpillars"), ClosedLoop.detector("yolo"));
            default -> List.of(StrategyChoice.of("truth"));
        };
    }

    private static Expected expected(Fault fault) {
        return switch (fault) {
            case GNSS_LOSS -> new Expected("no GNSS unit", "slow-down", "safe-stop");
            case GNSS_DEGRADED -> new Expected("poor fix", "warning");
            case GNSS_DRIFT -> throw new IllegalArgumentException("only a localizer with a map can notice a drift");
            case GNSS_JUMP, GHOST_DETECTIONS -> new Expected("", "none");
            case IMU_LOSS -> new Expected("imu is silent", "slow-down");
            case LIDAR_LOSS -> new Expected("lidar is silent", "slow-down");
            case LIDAR_FRONT_LOSS -> new Expected("sector ahead is unknown", "safe-stop");
            case LIDAR_LEFT_LOSS -> new Expected("sector on the left is unknown", "slow-down");
            case LIDAR_RIGHT_LOSS -> new Expected("sector on the right is unknown", "slow-down");
            case LIDAR_SLOW -> new Expected("under half its rate", "warning");
            case CAMERA_LOSS -> new Expected("camera-front-left is silent", "warning");
            case RADIO_LOSS -> new Expected("race control is silent", "safe-stop");
            case STEERING_LAG -> new Expected("steering lags", "slow-down", "none");
            case COLD_TYRES -> new Expected("tyres are cold", "warning");
            case LOW_FUEL -> new Expected("fuel is low", "warning", "safe-stop");
            case PUNCTURE -> new Expected("puncture: the rear right", "safe-stop");
            case ENGINE_STALL -> new Expected("engine has stalled", "safe-stop");
            case MISSED_SHIFT -> new Expected("missed a shift", "slow-down", "safe-stop");
            case STUCK_THROTTLE -> new Expected("throttle is stuck", "safe-stop");
            case STEERING_OFFSET -> new Expected("steering has an offset", "slow-down");
            case SPIN -> throw new IllegalArgumentException("a spin is a mishap itself");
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
