package org.hotlap.sim.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Pose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraTest {
    private final Camera camera = new Camera(OpticalSensors.CAMERAS.get(0));

    /** The second car is cut by the picture's left edge. There is no ground, and so no shadow. */
    @ParameterizedTest
    @CsvSource({"25, 2", "20, 9.5"})
    void aCarsBoxIsWhereItsPixelsAre(double x, double y) {
        var scene = SimpleScenes.scene(new double[0], Pose.level(x, y, 0.3));
        byte[] with = camera.shoot(scene, 0, new SplittableRandom(1)).rgb();
        byte[] without = camera.shoot(SimpleScenes.scene(new double[0]), 0, new SplittableRandom(1))
                .rgb();
        int[] changed = IntStream.range(0, with.length)
                .filter(i -> with[i] != without[i])
                .map(i -> i / 3)
                .toArray();
        var columns = IntStream.of(changed).map(i -> i % 640).summaryStatistics();
        var rows = IntStream.of(changed).map(i -> i / 640).summaryStatistics();
        var box = camera.box(scene, scene.rivals().get(0)).orElseThrow();
        assertThat(new double[] {box.left(), box.top(), box.right(), box.bottom()})
                .containsExactly(
                        new double[] {columns.getMin(), rows.getMin(), columns.getMax() + 1, rows.getMax() + 1},
                        within(1.5));
    }

    @Test
    void aFarCarOnTheAxisIsInTheMiddleAndAsHighAsAThirtyDegreeLensMakesIt() {
        double yaw = camera.sensor().mount().yaw();
        var scene = SimpleScenes.scene(SimpleScenes.GROUND, Pose.level(100 * Math.cos(yaw), 100 * Math.sin(yaw), yaw));
        var box = camera.box(scene, scene.rivals().get(0)).orElseThrow();
        assertThat((box.left() + box.right()) / 2).isCloseTo(320, within(0.01));
        assertThat(box.height()).isCloseTo(320 / Math.tan(Math.toRadians(15)) * 1.15 / 100, withinPercentage(2));
    }

    @Test
    void aCarBehindIsNotInView() {
        var scene = SimpleScenes.scene(SimpleScenes.GROUND, Pose.level(-20, 0, 0));
        assertThat(camera.inView(scene, scene.rivals().get(0))).isZero();
        assertThat(camera.box(scene, scene.rivals().get(0))).isEmpty();
    }
}
