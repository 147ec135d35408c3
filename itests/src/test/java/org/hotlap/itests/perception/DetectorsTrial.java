package org.hotlap.itests.perception;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped models on a track, seeds and a beam pattern that their training never had. */
class DetectorsTrial {
    private static final int SEED = 2001;

    @ParameterizedTest
    @ValueSource(strings = {"av21", "even-64"})
    void pointPillarsFindsCarsToAHundredMetres(String lidar) {
        var band = band(evaluate("pointpillars", Trials.size(64, 800), 4, lidar), "lidar", 100);
        assertThat(band.get("precision").asDouble()).isGreaterThanOrEqualTo(0.97);
        assertThat(band.get("recall").asDouble()).isGreaterThanOrEqualTo(0.97);
        assertThat(band.get("position_error_m").asDouble()).isLessThanOrEqualTo(0.25);
        assertThat(band.get("nees").asDouble()).isBetween(0.7, 3.0);
    }

    @Test
    void dustFoolsPointPillarsLessThanClustering() {
        int scenes = Trials.size(24, 400);
        int learnt = band(evaluate("pointpillars", scenes, 30, "av21"), "lidar", 100)
                .get("false_cars")
                .asInt();
        int clustered = band(evaluate("clusters", scenes, 30, "av21"), "lidar", 100)
                .get("false_cars")
                .asInt();
        assertThat(learnt).isLessThan(clustered);
    }

    @Test
    void yoloFindsCarsToAHundredMetresAheadAndThirtyAround() {
        var result = evaluate("yolo", Trials.size(32, 800), 4, "av21");
        for (var band : List.of(band(result, "front-cameras", 100), band(result, "wide-cameras", 30))) {
            assertThat(band.get("precision").asDouble()).isGreaterThanOrEqualTo(0.9);
            assertThat(band.get("recall").asDouble()).isGreaterThanOrEqualTo(0.9);
            assertThat(band.get("range_error").asDouble()).isLessThanOrEqualTo(0.08);
            assertThat(band.get("nees").asDouble()).isLessThan(3.0);
        }
    }

    private static JsonNode evaluate(String detector, int scenes, int dust, String lidar) {
        return Trials.step(
                "evaluate-" + detector + "-" + dust + "-" + lidar,
                () -> Hotlap.json(
                        "evaluate",
                        "--detector",
                        detector,
                        "--track",
                        "lvms",
                        "--scenes",
                        scenes,
                        "--dust",
                        dust,
                        "--lidar",
                        lidar,
                        "--seed",
                        SEED));
    }

    /** The band from the sensor out to a range. */
    private static JsonNode band(JsonNode result, String sensors, int range) {
        for (var band : result.get("sensors").get(sensors).get("bands")) {
            if (band.get("from_m").asInt() == 0 && band.get("to_m").asInt() == range) {
                return band;
            }
        }
        throw new AssertionError("no band to " + range + " m in " + result);
    }
}
