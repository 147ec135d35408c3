package org.hotlap.itests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.perception.Opponent;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.itests.kit.FaultyPlanner;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Blocked roads, sudden stops, poor sight and bad planners. */
class SupervisorTrial {
    static List<String> cases() {
        var brief = List.of(
                "blocked-oval",
                "half-blocked-oval",
                "red-flag-behind-nmpc",
                "queue-behind-stopping-car",
                "parked-car-in-chicane",
                "stuck-behind-stalled-car",
                "missing-opponents");
        return Trials.size(
                brief,
                Stream.concat(brief.stream(), Stream.of("standing-start-of-24", "twelve-nmpc"))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aKnownCaseEndsWithoutIncident(String name) {
        var result = ProfileRace.trial("case-" + name, TestData.file("../cases/races/" + name + ".yaml"));

        assertThat(ProfileRace.incidents(result)).isEmpty();
        if (name.matches("queue-behind-stopping-car|stuck-behind-stalled-car")) {
            assertThat(result.get("cars").findValuesAsText("status"))
                    .filteredOn(status -> !status.equals("finished"))
                    .hasSize(1);
        }
    }

    static Stream<Arguments> faultyPlanners() {
        return FaultyPlanner.NAMES.stream()
                .flatMap(planner -> Trials.size(List.of("lvms"), List.of("lvms", "ims", "road")).stream()
                        .flatMap(track -> IntStream.rangeClosed(1, Trials.size(1, 3))
                                .mapToObj(seed -> Arguments.of(planner, track, seed))));
    }

    @ParameterizedTest
    @MethodSource("faultyPlanners")
    void aFaultyPlannerCausesNoIncident(String planner, String track, int seed) {
        var result = ProfileRace.run(ProfileRace.of(
                "--track",
                track,
                "--laps",
                1,
                "--seed",
                seed,
                "--set",
                "cars=[{name: slow, speed_limit_mps: 35}, {name: faulty, planner: " + planner + "}, {name: behind}]"));

        assertThat(ProfileRace.incidents(result)).isEmpty();
        // On the longer laps, one that only ignores the others may meet nobody.
        if (track.equals("lvms")) {
            assertThat(result.get("events"))
                    .anyMatch(event -> event.get("kind").asText().equals("supervisor")
                            && event.get("detail").asText().contains(planner));
        }
    }

    @Test
    void aPlannerThatLooksAtNobodyIsKeptOffAParkedCar() {
        var line = ClosedLoop.Course.named("ims").line();
        var result = ProfileRace.run(ProfileRace.solo(
                "ims",
                "laps: 1, planner: ignores-opponents, obstacles: [{s_m: 1500, d_m: " + line.offset(1500) + "}]"));

        assertThat(ProfileRace.incidents(result)).isEmpty();
        assertThat(result.get("events").findValuesAsText("detail"))
                .anyMatch(detail -> detail.contains("which is at rest"));
    }

    @Test
    void aCarThatMustBeAbleToStopDoesSoWhereTheRoadIsBlockedInATurn() {
        var wall = DoubleStream.of(-7.8, -5.2, -2.6, 0, 2.6, 5.2, 7.8)
                .mapToObj(d -> "{s_m: 800, d_m: " + d + "}")
                .collect(Collectors.joining(", "));
        var result = ProfileRace.run(ProfileRace.solo("ims", "laps: 1, sight: stop, obstacles: [" + wall + "]"));

        assertThat(ProfileRace.incidents(result)).isEmpty();
        assertThat(result.at("/cars/0/distance_m").asDouble()).isBetween(750.0, 800.0);
    }

    @Test
    void aCarThatStopsLeavesTheLineAndBrakesGentlyAheadOfAFollower() {
        var braking = new DoubleSummaryStatistics();
        var offLine = new double[1];
        var line = ClosedLoop.Course.named("ims").line();
        var result = ProfileRace.run(
                ProfileRace.of(
                        "--cars",
                        2,
                        "--laps",
                        1,
                        "--start",
                        "flying",
                        "--speed-limit",
                        50,
                        "--set",
                        "events=[{at_s: 30, car: red, operator: stop}]"),
                ProfileRace.eachTick(race -> {
                    var simulation = race.simulation();
                    var leader = simulation.truth(0);
                    if (simulation.time() > 30
                            && simulation.distance(0) > simulation.distance(1) + 5
                            && Math.abs(leader.place().d()
                                            - simulation.truth(1).place().d())
                                    < 2) {
                        braking.accept(-leader.state().ax());
                    }
                    offLine[0] = Math.abs(
                            leader.place().d() - line.offset(leader.place().s()));
                }));

        assertThat(ProfileRace.incidents(result)).isEmpty();
        assertThat(braking.getMax()).isBetween(2.0, 7.5);
        assertThat(offLine[0]).isGreaterThan(3);
        assertThat(result.at("/cars/0/name").asText() + " "
                        + result.at("/cars/0/status").asText())
                .isEqualTo("blue finished");
    }

    @Test
    void aCarThatIsSeenInSevenScansOfTenKeepsItsIdAndIsNeverAbsent() {
        var ids = new HashMap<List<Integer>, Set<Integer>>();
        ProfileRace.run(
                ProfileRace.read(TestData.file("../cases/races/tracker-misses.yaml")), ProfileRace.eachTick(race -> {
                    var cars = race.simulation().truths();
                    for (int own = 0; own < cars.size() && race.simulation().time() > 0.5; own++) {
                        for (int other = 0; other < cars.size(); other++) {
                            var pose = cars.get(other).state().pose();
                            if (own != other) {
                                int id = race.drivers().get(own).snapshot().orElseThrow().opponents().stream()
                                        .filter(car -> Math.hypot(car.x() - pose.x(), car.y() - pose.y()) < 4.5)
                                        .mapToInt(Opponent::id)
                                        .findFirst()
                                        .orElse(-1);
                                ids.computeIfAbsent(List.of(own, other), pair -> new HashSet<>())
                                        .add(id);
                            }
                        }
                    }
                }));

        assertThat(ids.values()).hasSize(6).allMatch(seen -> seen.size() == 1 && !seen.contains(-1));
    }
}
