package org.hotlap.itests.ros;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hotlap.files.Node;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.sim.Simulation;
import org.hotlap.vehicle.calibration.Calibration;
import org.hotlap.vehicle.calibration.CalibrationFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each calibration mistake of a car in its pit box, on the EKF, is named in the events and ends at rest. */
class CalibrationIT {
    private static final Path FOLDER = Hotlap.CHECKOUT.resolve("profiles/calibration");
    static final Path PROFILE = FOLDER.resolve("first-metres.yaml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            steering: {reversed: true}                                                     | none | reversed steering
            sensors: {heading: {yaw_deg: 180}}                                             | none | swapped antennas
            gnss_offset_m: [1, -1, 0]                                                      | none | shifted survey
            sensors: {camera-left: {size_px: [1280, 640], focal_px: [537, 537]}}           | {use: yolo, cameras: camera-left} | wrong image size
            """)
    void aMistakeIsNamedAndTheCarComesToNoHarm(String calibration, String detectors, String name) throws IOException {
        var file = Files.writeString(folder.resolve("car7.yaml"), calibration);

        var result = SharedHotlap.json("race", PROFILE, "--set", "calibration=" + file, "--detectors", detectors);

        assertThat(details(result, "safe-stop")).anyMatch(detail -> detail.startsWith(name));
        var car = result.at("/cars/0");
        assertThat(car.get("status").asText()).isEqualTo("stopped");
        assertThat(car.get("top_speed_mps").asDouble()).isLessThan(2.5);
        assertThat(car.get("collisions").asInt() + car.get("off_track").asInt()).isZero();
    }

    @Test
    void theRightCalibrationIsProvenAndTheRunReplays() {
        var recording = folder.resolve("run.mcap");

        var result = SharedHotlap.json(
                "race", PROFILE, "--set", "calibration=" + FOLDER.resolve("av21.yaml"), "--record", recording);

        assertThat(details(result, "cleared")).containsExactly("at walking pace until steering and heading are proven");
        assertThat(result.at("/cars/0/status").asText()).isEqualTo("finished");
        assertThat(SharedHotlap.json("replay", recording).get("identical").asBoolean())
                .isTrue();
    }

    @Test
    void theShippedFileDescribesTheSimulatedCar() {
        var simulated = Simulation.sensors();
        var document = Node.read(FOLDER.resolve("av21.yaml"));

        assertThat(CalibrationFile.read(document, simulated))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 0.005, Double.class)
                .isEqualTo(Calibration.of(simulated));
    }

    static List<String> details(JsonNode result, String kind) {
        return result.get("events")
                .valueStream()
                .filter(event -> event.get("kind").asText().equals(kind))
                .map(event -> event.get("detail").asText())
                .toList();
    }
}
