package org.hotlap.itests.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Zones, events by place, a line file's speeds and a saved estimate, as a team uses them on a test day. */
class RunPlanIT {
    @ParameterizedTest
    @ValueSource(strings = {"candidates", "lanes", "nmpc"})
    void everyPlannerKeepsToAZoneThatWrapsPastTheLine(String planner) {
        var inside = new DoubleSummaryStatistics();
        var outside = new DoubleSummaryStatistics();
        var result = ProfileRace.run(
                ProfileRace.solo(
                        "road",
                        "laps: 1, planner: " + planner
                                + ", zones: [{from_s_m: 3000, to_s_m: 100, speed_limit_mps: 25}]"),
                ProfileRace.eachTick(race -> {
                    var truth = race.simulation().truth(0);
                    if (race.simulation().distance(0) > 200) {
                        (truth.place().s() > 3000 || truth.place().s() < 100 ? inside : outside)
                                .accept(truth.state().speed());
                    }
                }));
        assertThat(inside.getMax()).isBetween(23.0, 25.5);
        assertThat(outside.getMax()).isGreaterThan(50);
        assertThat(ProfileRace.incidents(result)).isEmpty();
    }

    @Test
    void aShareOfTheGripSlowsItsOwnTurnsOnly() {
        double free = ProfileRace.lap(ProfileRace.run(ProfileRace.solo("road", "laps: 1")), 1);
        double half = ProfileRace.lap(
                ProfileRace.run(
                        ProfileRace.solo("road", "laps: 1, zones: [{from_s_m: 0, to_s_m: 1600, grip_use: 0.6}]")),
                1);
        double whole = ProfileRace.lap(
                ProfileRace.run(
                        ProfileRace.solo("road", "laps: 1, zones: [{from_s_m: 0, to_s_m: 3200, grip_use: 0.6}]")),
                1);
        assertThat(half).isBetween(free + 3, whole - 3);
    }

    @Test
    void anEventWaitsForItsLapAndPlace() {
        var profile = ProfileRace.solo(
                "lvms",
                "laps: 2, events: [{at_lap: 2, at_s_m: 500, zones: [{from_s_m: 1500, to_s_m: 1700, speed_limit_mps: 50}]}]");
        var distance = new DoubleSummaryStatistics();
        ProfileRace.run(profile, ProfileRace.eachTick(race -> {
            if (!race.drivers().get(0).zones().isEmpty()) {
                distance.accept(race.simulation().distance(0));
            }
        }));
        assertThat(distance.getMin()).isCloseTo(profile.course().track().length() + 500, within(2.0));
    }

    @Test
    void anEventWithATimeAndAPlaceIsRefused() {
        assertThatThrownBy(() -> ProfileRace.solo("lvms", "events: [{at_s: 3, at_lap: 2, operator: stop}]"))
                .hasMessageContaining("a time or a place");
    }

    @Test
    void aLineFilesSpeedsAreObeyedOnlyWhenAskedFor(@TempDir Path folder) {
        var file = folder.resolve("line.csv");
        double length = ClosedLoop.Course.named("lvms").track().length();
        AtomicFile.write(
                file,
                IntStream.range(0, 400)
                        .mapToObj(i -> i * length / 400 + ",0," + (i < 200 ? 60 : 45))
                        .collect(Collectors.joining("\n", "s_m,d_m,speed_mps\n", "\n")));
        assertThat(ProfileRace.lap(
                        ProfileRace.run(ProfileRace.solo("lvms", "laps: 2, line: {use: '" + file + "', speeds: true}")),
                        2))
                .isCloseTo(length / 120 + length / 90, withinPercentage(4));
        assertThat(ProfileRace.lap(ProfileRace.run(ProfileRace.solo("lvms", "laps: 2, line: '" + file + "'")), 2))
                .isLessThan(length / 65);
    }

    @Test
    void aSavedEstimateGivesTheNextRunAHeadStartOnItsOwnTrack(@TempDir Path folder) {
        var saved = folder.resolve("learned.json");
        var profile = folder.resolve("profile.yaml");
        AtomicFile.write(profile, "{track: road, cars: 1, laps: 3, pace: learn, localizer: ekf}");
        var first = Hotlap.json("race", profile, "--save-estimate", saved);
        String keys = "laps: 1, pace: learn, estimator: {use: online, from: '" + saved + "'}";
        assertThat(ProfileRace.lap(ProfileRace.run(ProfileRace.solo("road", keys)), 1))
                .isBetween(ProfileRace.lap(first, 3), ProfileRace.lap(first, 1) - 2);
        assertThatThrownBy(() -> ProfileRace.run(ProfileRace.solo("lvms", keys)))
                .hasMessageContaining("learned on road");
        assertThatThrownBy(() -> ProfileRace.run(ProfileRace.solo("road", keys + ", car: av21-sim2021")))
                .hasMessageContaining("av21, not av21-sim2021");
    }

    @Test
    void whatWasLearnedSurvivesASwap() {
        var delay = new DoubleSummaryStatistics();
        var result = ProfileRace.run(
                ProfileRace.solo(
                        "road",
                        "laps: 1, car: {base: av21, steering: {delay_s: 0.1}}, believed: av21, events: [{at_s: 30, swap: {estimator: online}}]"),
                ProfileRace.eachTick(race -> {
                    if (race.simulation().time() > 25) {
                        delay.accept(race.drivers()
                                .get(0)
                                .learned()
                                .car()
                                .steeringDelay()
                                .value());
                    }
                }));
        assertThat(result.findValuesAsText("kind")).contains("swap");
        assertThat(List.of(delay.getMin(), delay.getMax()))
                .allSatisfy(value -> assertThat(value).isCloseTo(0.06, within(0.015)));
    }
}
