package org.hotlap.localization.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.localization.filter.Rotation;
import org.hotlap.localization.filter.Vector3;
import org.junit.jupiter.api.Test;

class RegistrationTest {
    private static final SurfelMap WALLS = new Straight().map();
    private static final SurfelMap BUILDINGS = Straight.withBuildings().map();
    private static final Pose TRUTH = Straight.pose(60, 2, 0.02);
    private static final Pose GUESS = Straight.pose(60.5, 1.6, 0.035);

    private static Registration.Result register(SurfelMap map, Straight scene) {
        return new Registration(map).register(scene.sweep(TRUTH).thinned(), GUESS, 1);
    }

    private static void assertTrue(Registration.Result result) {
        assertThat(result.complete()).isTrue();
        assertThat(Vector3.of(result.fix().pose()).minus(Vector3.of(TRUTH)).length())
                .isLessThan(0.03);
        assertThat(result.fix().turnFrom(Rotation.of(TRUTH)).length()).isLessThan(0.002);
    }

    @Test
    void buildingsFixTheWholePose() {
        assertTrue(register(BUILDINGS, Straight.withBuildings()));
    }

    @Test
    void straightWallsFixAllButThePositionAlongThem() {
        var fix = register(WALLS, new Straight()).fix();

        assertThat(fix.fixed()).hasSize(5);
        assertThat(Straight.place(fix.pose()).y()).isCloseTo(2, within(0.02));
        assertThat(fix.shiftFrom(Straight.pose(70, 2, 0)).length()).isLessThan(0.05);
        assertThat(fix.shiftFrom(Straight.pose(60, 3, 0)).length()).isCloseTo(1, within(0.05));
    }

    @Test
    void carsOnTheRoadNeitherMoveTheFixNorEnterTheMap() {
        assertTrue(register(
                BUILDINGS, Straight.withBuildings().with(66, -3, 2, 1.2).with(50, 1, 2, 1.2)));

        var withParkedCar = new Straight().with(66, -3, 2, 1.2).map();
        assertThat(withParkedCar.surfels())
                .filteredOn(Surfel::upright)
                .isNotEmpty()
                .allMatch(surfel -> Math.abs(Straight.place(new Pose(
                                        surfel.centre().x(), surfel.centre().y(), 0, 0, 0, 0))
                                .y())
                        > 11);
    }

    @Test
    void aMapWhoseWallHasMovedIsNotClearButOneAmongTreesIs() {
        var withTrees = Straight.withBuildings().withFoliage();
        var amongTrees = register(withTrees.map(), withTrees);
        assertThat(amongTrees.explained()).isLessThan(0.5);
        assertThat(amongTrees.clear()).isTrue();

        assertThat(register(WALLS, new Straight(10)).clear()).isFalse();
    }

    @Test
    void aSweepFromElsewhereDoesNotMatch() {
        var elsewhere = Straight.withBuildings().sweep(Straight.pose(60, -3, 0.5));
        assertThat(new Registration(BUILDINGS)
                        .register(elsewhere.thinned(), TRUTH, 1)
                        .matches())
                .isFalse();
    }

    @Test
    void theSearchFindsAPlaceOnlyIfNoOtherLooksLikeIt() {
        var found = new GlobalLocalization(BUILDINGS, Straight.TRACK)
                .find(Straight.withBuildings().sweep(TRUTH).thinned(), 0, 200);
        assertTrue(found.orElseThrow());
        assertThat(new GlobalLocalization(WALLS, Straight.TRACK)
                        .find(new Straight().sweep(TRUTH).thinned(), 0, 200))
                .isEmpty();
    }

    @Test
    void aTurnedAndMovedLidarIsMeasured() {
        var mount = new Pose(0.2, -0.1, 0.05, 0.01, -0.015, 0.02);
        var place = TRUTH.transform().toOuter(new Vector(mount.x(), mount.y(), mount.z()));
        var sensor = Rotation.of(TRUTH).times(Rotation.of(mount)).poseAt(Vector3.of(place));
        var estimate = new MountEstimate(10);
        estimate.add(
                new Registration(BUILDINGS)
                        .register(Straight.withBuildings().sweep(sensor).thinned(), TRUTH, 1),
                TRUTH);

        var measured = estimate.corrected(Pose.ORIGIN);
        assertThat(Vector3.of(measured).minus(Vector3.of(mount)).length()).isLessThan(0.02);
        assertThat(new double[] {measured.roll(), measured.pitch(), measured.yaw()})
                .containsExactly(new double[] {0.01, -0.015, 0.02}, within(0.003));
    }
}
