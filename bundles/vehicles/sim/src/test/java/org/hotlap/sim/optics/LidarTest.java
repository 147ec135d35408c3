package org.hotlap.sim.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.CarState;
import org.hotlap.sim.scene.Dust;
import org.hotlap.sim.scene.Scene;
import org.hotlap.sim.scene.Scenery;
import org.junit.jupiter.api.Test;

class LidarTest {
    private static final int RAYS = 3 * 600 * 32;
    private static final Lidar LIDAR = new Lidar(LidarModel.AV21);

    @Test
    void aWallAllRoundReturnsAllButOneRayInTwentyWithThreeCentimetresOfNoise() {
        var corners = DoubleStream.builder();
        for (int i = 0; i < 4; i++) {
            var side = Pose.level(0, 0, i * Math.PI / 2).transform();
            Stream.of(new Vector(20, -99, -40), new Vector(20, 99, -40), new Vector(20, 0, 99))
                    .map(side::toOuter)
                    .forEach(corner -> corners.add(corner.x()).add(corner.y()).add(corner.z()));
        }
        var points = points(SimpleScenes.scene(corners.build().toArray()));
        double variance = points.stream()
                .filter(p -> p.x() > 0 && Math.abs(p.y()) < 3)
                .mapToDouble(p -> Math.pow(p.x() - 20, 2))
                .average()
                .orElseThrow();
        assertThat((double) points.size() / RAYS).isCloseTo(0.95, within(0.004));
        assertThat(Math.sqrt(variance)).isCloseTo(0.03, within(0.002));
    }

    @Test
    void aCarReturnsPointsOfItsOutlineAndHidesTheOneBehindIt() {
        var scene = SimpleScenes.scene(
                SimpleScenes.GROUND, Pose.level(-15, 0, 0), Pose.level(-30, 0, 0), Pose.level(40, 8, 0));
        assertThat(points(scene).stream().filter(p -> p.z() > 0.1 && p.x() > 0))
                .hasSizeGreaterThan(20)
                .allMatch(p -> Math.abs(p.x() - 40) < 2.6 && Math.abs(p.y() - 8) < 1.1 && p.z() < 1.2);
        assertThat(LIDAR.inView(scene, scene.rivals().get(0))).isEqualTo(1);
        assertThat(LIDAR.inView(scene, scene.rivals().get(1))).isLessThan(0.5);
    }

    @Test
    void dustScattersPointsThroughItsBall() {
        var clear = SimpleScenes.scene(SimpleScenes.GROUND);
        var dust = new Dust(new Vector(20, 0, 1), 1.5, 0.2);
        var dusty = new Scenery(
                clear.scenery().circuit(),
                List.of(),
                List.of(dust),
                clear.scenery().light());
        var raised = points(new Scene(dusty, SimpleScenes.AT_REST, Optional.empty(), List.of())).stream()
                .filter(p -> p.z() > 0.1)
                .toList();
        assertThat(raised).allMatch(p -> p.planDistance(dust.centre()) < 1.65);
        assertThat(raised).anyMatch(p -> p.x() < 19).anyMatch(p -> p.x() > 21);
    }

    @Test
    void aWallAheadComesNearerFromLineToLineButACarThatKeepsUpDoesNot() {
        var still = SimpleScenes.scene(new double[] {50, -99, -40, 50, 99, -40, 50, 0, 99}, Pose.level(-12, 0, 0));
        var follower =
                new Scene.Rival(Pose.level(-12, 0, 0), 60, still.rivals().get(0).shape());
        var moving = new Scene(
                still.scenery(), new CarState(0, Pose.ORIGIN, 60, 0, 0, 0, 0, 0), Optional.empty(), List.of(follower));
        var before = LIDAR.sweep(still, 0, new SplittableRandom(1));
        var cloud = LIDAR.sweep(moving, 0, new SplittableRandom(1));
        for (int i = 0; i < cloud.size(); i++) {
            double x = before.points()[4 * i];
            assertThat(cloud.points()[4 * i] - x).isCloseTo(x > 0 ? -60 * cloud.timeOffsets()[i] : 0, within(1e-4));
        }
        assertThat(cloud.timeOffsets()).contains(new float[] {-0.024f, 0.024f}, within(0.001f));
    }

    private static List<Vector> points(Scene scene) {
        float[] p = LIDAR.sweep(scene, 0, new SplittableRandom(1)).points();
        return IntStream.range(0, p.length / Cloud.STRIDE)
                .mapToObj(i -> new Vector(p[4 * i], p[4 * i + 1], p[4 * i + 2]))
                .toList();
    }
}
