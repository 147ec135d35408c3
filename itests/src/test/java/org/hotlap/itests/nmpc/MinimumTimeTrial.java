package org.hotlap.itests.nmpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hotlap.car.CarFile;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.TextFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** {@code track line --method time} against the minimum-curvature line and against TUM's published optima. */
class MinimumTimeTrial {
    private static final double POWER = 357e3;
    private static final double TOP_SPEED = 90;
    private static final double GRIP = 0.9;
    private static final int STIFFNESS = 165_198;
    private static final int RIGID = 2_000_000;

    /** The one gear's ratio over the tyre's radius, in radians a metre. */
    private static final double GEARING = 3 / 0.3;

    @TempDir
    Path folder;

    @Test
    void isNoSlowerThanTheMinimumCurvatureLineAndKeepsItsMargin() {
        Races.assumeIpopt();
        for (String track : Trials.size(List.of("lvms"), List.of("ims", "lvms", "texas", "road"))) {
            var time = Hotlap.json("track", "line", track, "--method", "time");
            double curvature = Hotlap.json("track", "line", track).get("lap_s").asDouble();
            System.out.printf(Locale.ROOT, "%s: %.3f s by curvature; %s%n", track, curvature, time);
            assertThat(time.get("lap_s").asDouble()).isLessThanOrEqualTo(curvature);
            assertThat(time.get("min_margin_m").asDouble()).isGreaterThan(0.45);
        }
    }

    /** TUM's lap never leaves the speed cap. Ours does, by the drag of the tyres' slip, unless they are too stiff to slip. */
    @Test
    void matchesTumAtLasVegasButForTheTyresSlip() {
        String survey = "LVMS_2d_centerline_banking.csv";
        assertThat(tumLap(survey, RIGID)).isCloseTo(27.117, withinPercentage(1));
        if (Trials.full()) {
            assertThat(tumLap(survey, STIFFNESS)).isGreaterThan(27.117);
        }
    }

    /** TUM's model is rebuilt one difference at a time on our own line, and must end at their time. */
    @TestFactory
    Stream<DynamicTest> theModelsDifferencesAccountForMountPanorama() {
        return Trials.wholeOnly(() -> {
            var survey = survey("mount_panorama_bounds_3d.csv");
            var fastest = fastest(survey, STIFFNESS);
            var track = Tracks.load(survey.toString());
            var file = folder.resolve("line.csv");
            AtomicFile.write(file, fastest.get("csv").asText());
            var car = CarFile.load(tumCar(STIFFNESS, 1).toString());
            var line = RaceLines.read(file, track, car);

            var differences = EnumSet.noneOf(PointMass.Difference.class);
            double lap = new PointMass(car, GRIP, differences).lap(track, line);
            System.out.printf(Locale.ROOT, "As a point mass: %.3f s%n", lap);
            assertThat(lap).isCloseTo(fastest.get("dynamic_lap_s").asDouble(), withinPercentage(2));
            for (var difference : PointMass.Difference.values()) {
                differences.add(difference);
                lap = new PointMass(car, GRIP, differences).lap(track, line);
                System.out.printf(Locale.ROOT, "With %s: %.3f s%n", difference, lap);
            }
            assertThat(lap).isCloseTo(125.652, withinPercentage(3));
        });
    }

    private static Path survey(String name) {
        return TestData.file("tracks/tumrt-online-3d/" + name);
    }

    private double tumLap(String survey, int stiffness) {
        return fastest(survey(survey), stiffness).get("dynamic_lap_s").asDouble();
    }

    /** The command's result, and under {@code csv} the line that it wrote. */
    private JsonNode fastest(Path survey, int stiffness) {
        Races.assumeIpopt();
        var out = folder.resolve("out-" + stiffness + ".csv");
        var result = Trials.step("tum-" + stiffness + "-" + survey.getFileName(), () -> {
            var facts = Hotlap.json(
                    "track", "line", survey, "--method", "time", "--car", tumCar(stiffness, GRIP), "--out", out);
            return ((ObjectNode) facts).put("csv", TextFile.read(out, 16));
        });
        System.out.printf(
                "%s, tyres of %d N/rad: %s s, limit lap %s s%n",
                survey.getFileName(), stiffness, result.get("dynamic_lap_s"), result.get("lap_s"));
        return result;
    }

    /** TUM's AV-21: constant power up to a speed cap, no losses in wheels or driveline, and a part of the grip. */
    private Path tumCar(int stiffness, double grip) {
        double[] speeds = {10, 20, 25, 30, 35, 40, 45, 50, 55, 60, 66, 72, 78, 84, TOP_SPEED};
        String tyre = String.format(
                Locale.ROOT,
                "{cornering_stiffness_nprad: %d, inertia_kgm2: 0.01, rolling_resistance: 0, lateral: {friction: %f, friction_per_load: %f}, longitudinal: {friction: %f, friction_per_load: %f}}",
                stiffness,
                grip * 0.84 * 1.654,
                grip * 0.84 * -0.1783,
                grip * 0.93 * 1.7168,
                grip * 0.93 * -0.289);
        String text = """
                format: 1
                base: av21
                body: {mass_kg: 750, to_front_axle_m: 1.724, to_rear_axle_m: 1.247}
                aero: {drag_area_m2: 0.725, front_downforce_area_m2: 0.522, rear_downforce_area_m2: 1.034}
                steering: {max_angle_rad: 0.43}
                front_tyre: %s
                rear_tyre: %s
                powertrain: {gears: [1], final_drive: 3, efficiency: 1, rpm: %s, full_nm: %s, half_nm: %s, closed_nm: %s}
                """.formatted(
                        tyre,
                        tyre,
                        row(speeds, speed -> speed * GEARING * 30 / Math.PI),
                        row(speeds, speed -> POWER / Math.max(speed, 20) / GEARING),
                        row(speeds, speed -> POWER / Math.max(speed, 20) / GEARING / 2),
                        row(speeds, speed -> 0));
        var file = folder.resolve("tum.yaml");
        AtomicFile.write(file, text);
        return file;
    }

    private static String row(double[] speeds, DoubleUnaryOperator value) {
        return Arrays.toString(DoubleStream.of(speeds).map(value).toArray());
    }
}
