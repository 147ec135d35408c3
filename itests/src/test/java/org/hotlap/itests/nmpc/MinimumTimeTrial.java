package org.hotlap.itests.nmpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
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

    /** TUM's point mass has a smaller envelope and a road with crests, so its lap is a bound and not a match. */
    @TestFactory
    Stream<DynamicTest> isNoSlowerThanTumAtMountPanorama() {
        return Trials.wholeOnly(() -> {
            assertThat(tumLap("mount_panorama_bounds_3d.csv", STIFFNESS)).isLessThan(125.652);
        });
    }

    private double tumLap(String survey, int stiffness) {
        var track = TestData.file("tracks/tumrt-online-3d/" + survey);
        Races.assumeIpopt();
        var car = folder.resolve("tum.yaml");
        AtomicFile.write(car, tumCar(stiffness));
        JsonNode line = Trials.step(
                "tum-" + stiffness + "-" + survey,
                () -> Hotlap.json("track", "line", track, "--method", "time", "--car", car));
        System.out.println(line);
        return line.get("dynamic_lap_s").asDouble();
    }

    /** TUM's AV-21: constant power up to a speed cap, no losses in wheels or driveline, and 90% of the grip. */
    private static String tumCar(int stiffness) {
        double[] speeds = {10, 20, 25, 30, 35, 40, 45, 50, 55, 60, 66, 72, 78, 84, TOP_SPEED};
        String tyre = String.format(
                Locale.ROOT,
                "{cornering_stiffness_nprad: %d, inertia_kgm2: 0.01, rolling_resistance: 0, lateral: {friction: %f, friction_per_load: %f}, longitudinal: {friction: %f, friction_per_load: %f}}",
                stiffness,
                GRIP * 0.84 * 1.654,
                GRIP * 0.84 * -0.1783,
                GRIP * 0.93 * 1.7168,
                GRIP * 0.93 * -0.289);
        return """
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
    }

    private static String row(double[] speeds, DoubleUnaryOperator value) {
        return Arrays.toString(DoubleStream.of(speeds).map(value).toArray());
    }
}
