package org.hotlap.car;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.car.Effects;
import org.hotlap.files.Node;
import org.junit.jupiter.api.Test;

class SpeedProfileTest {
    private final Envelope envelope = new Envelope(CarFile.load("av21"));

    @Test
    void aSlowCircleIsLimitedByFrictionAlone() {
        // v = √(μ g R), with μ about 1.41 at these loads and 4% more load from downforce.
        var paired = new Envelope(CarFile.load("av21").with(Effects.NONE));
        assertThat(paired.maxSpeed(1 / 20.0, 0)).isCloseTo(Math.sqrt(1.41 * 1.04 * 9.81 * 20), withinPercentage(2));
    }

    @Test
    void bankingHelpsTheTurnThatItLeansInto() {
        assertThat(envelope.maxSpeed(0.01, 0.2))
                .isGreaterThan(1.2 * envelope.maxSpeed(0.01, 0))
                .isEqualTo(envelope.maxSpeed(-0.01, -0.2));
        assertThat(envelope.maxSpeed(0.01, -0.2)).isLessThan(0.85 * envelope.maxSpeed(0.01, 0));
    }

    @Test
    void aCrestTakesGripAndADipGivesIt() {
        // With no downforce and friction that ignores load, v² κ = μ (g + v² κv).
        var bare = new Envelope(CarFile.read(Node.parse("""
                base: av21-sim2021
                body: {cg_height_m: 0}
                aero: {drag_area_m2: 0, front_downforce_area_m2: 0, rear_downforce_area_m2: 0}
                front_tyre: {lateral: {friction: 1, friction_per_load: 0}}
                """, "bare"), Path.of("")));
        for (double vertical : new double[] {-0.004, 0, 0.002}) {
            assertThat(bare.withVerticalCurvature(vertical).maxSpeed(0.01, 0))
                    .isCloseTo(Math.sqrt(9.81 / (0.01 - vertical)), withinPercentage(0.5));
        }
    }

    @Test
    void theLapDoesNotDependOnWhereItStarts() {
        assertThat(lap(37).time()).isCloseTo(lap(0).time(), within(1e-3));
    }

    @Test
    void theCarBrakesLaterThanItAccelerates() {
        double[] speeds = lap(0).speeds();
        int fastest = IntStream.range(0, speeds.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> speeds[i]))
                .orElseThrow();
        assertThat(fastest).isBetween(140, 195);
        assertThat(speeds[10]).isCloseTo(envelope.maxSpeed(0.05, 0), withinPercentage(1));
    }

    /** A hairpin of 60 m and a straight of 540 m. */
    private SpeedProfile lap(int shift) {
        double[] curvature = IntStream.range(0, 200)
                .mapToDouble(i -> (i + shift) % 200 < 20 ? 0.05 : 0)
                .toArray();
        return SpeedProfile.ofLap(
                envelope,
                DoubleStream.generate(() -> 3).limit(200).toArray(),
                curvature,
                new double[200],
                new double[200]);
    }
}
