package org.hotlap.itests.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.car.CarFile;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.TextFile;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** {@code hotlap fit} on simulated and real logs. */
class FitTrial {
    @TempDir
    Path folder;

    private static void assertFittedIsBest(JsonNode result) {
        for (String key : List.of("position_error_m", "lateral_velocity_error_mps", "yaw_rate_error_radps")) {
            var errors = result.get(key);
            assertThat(errors.get("fitted").asDouble())
                    .as(key)
                    .isLessThan(errors.get("unfitted").asDouble())
                    .isLessThan(errors.get("kinematic").asDouble());
        }
    }

    private Path log(String name, Path car, Object... more) {
        var race = Stream.of(
                "race",
                "--track",
                "road",
                "--car",
                car,
                "--cars",
                1,
                name.endsWith(".mcap") ? "--record" : "--trace",
                folder.resolve(name));
        SharedHotlap.json(Stream.concat(race, Stream.of(more)).toArray());
        return folder.resolve(name);
    }

    @Test
    void aSimulatedCarIsFoundAgainFromItsRecordingAndPredictsItsTrace() {
        var car = folder.resolve("true.yaml");
        AtomicFile.write(car, """
                base: av21
                aero: {drag_area_m2: 1.1}
                front_tyre: {cornering_stiffness_nprad: 125000}
                brakes: {max_force_n: 30000}
                """);
        var out = folder.resolve("fitted.yaml");
        var result = SharedHotlap.json(
                "fit",
                log("a.mcap", car, "--laps", 1, "--start", "standing"),
                "--validate",
                log("b.csv", car, "--laps", 1, "--start", "flying", "--speed-limit", 55),
                "--track",
                "road",
                "--out",
                out,
                "--plot",
                folder.resolve("fit.svg"));
        assertFittedIsBest(result);
        var fitted = CarFile.read(out);
        assertThat(fitted.aero().dragArea()).isCloseTo(1.1, withinPercentage(10));
        assertThat(fitted.frontTyre().corneringStiffness()).isCloseTo(125_000, withinPercentage(10));
        assertThat(fitted.rearTyre().corneringStiffness())
                .isCloseTo(CarFile.load("av21").rearTyre().corneringStiffness(), withinPercentage(10));
        assertThat(fitted.brakes().maxForce()).isCloseTo(30_000, withinPercentage(10));
        assertThat(TextFile.read(folder.resolve("fit.svg"), 8))
                .contains("Front axle")
                .doesNotContain("NaN");
    }

    @TestFactory
    Stream<DynamicTest> aFitAtPutnamParkCarriesOverToLasVegas() {
        return Trials.wholeOnly(FitTrial::validateAtLasVegas);
    }

    private static void validateAtLasVegas() {
        var result = SharedHotlap.json(
                "fit",
                TestData.file("logs/uva-deep-dynamics/Putnam_park2023_run4_2.csv"),
                "--validate",
                TestData.file("logs/uva-deep-dynamics/LVMS_23_01_04_B-first-half.csv"));
        var errors = result.get("position_error_m");
        assertThat(errors.get("fitted").asDouble())
                .isLessThan(errors.get("unfitted").asDouble())
                .isLessThan(errors.get("kinematic").asDouble());
        // The log has no gears, and a shift point of 3,450 rpm or 5,700 rpm explains it about as well.
        assertThat(result.get("not_identified").findValuesAsText("parameter")).contains("half_throttle");
    }

    @Test
    void theRealLogIsPredictedWhereTheFitDidNotSeeIt() {
        var result = SharedHotlap.json(
                "fit", TestData.file("logs/uva-deep-dynamics/Putnam_park2023_run4_2.csv"), "--hold-out", 0.3);
        assertFittedIsBest(result);
        assertThat(result.get("not_identified").findValuesAsText("parameter"))
                .contains("front_grip", "rear_grip", "downforce", "full_throttle");
    }
}
