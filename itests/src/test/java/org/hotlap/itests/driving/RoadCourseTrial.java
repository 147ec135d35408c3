package org.hotlap.itests.driving;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Default settings on the built-in road course and on TUM's circuits, with either controller. */
class RoadCourseTrial {
    /** The lap of release 1.0.0, which knew the grip exactly, as a factor on its limit lap. */
    private static final Map<String, Double> EXACT_GRIP_LAP = Map.of(
            "road",
            1.0322,
            "IMS",
            1.023,
            "Monza",
            1.0246,
            "Norisring",
            1.0266,
            "Spa",
            1.0291,
            "Spielberg",
            1.0274,
            "Suzuka",
            1.0311,
            "YasMarina",
            1.0301);

    static Stream<Arguments> courses() {
        return Trials.size(
                        List.of("road", "Norisring"),
                        List.of("road", "IMS", "Monza", "Norisring", "Spa", "Spielberg", "Suzuka", "YasMarina"))
                .stream()
                .flatMap(name -> Stream.of(Arguments.of(name, "lqr"), Arguments.of(name, "purepursuit")));
    }

    @ParameterizedTest
    @MethodSource("courses")
    void aSoloLapIsOnTheTrackAndNearTheLimit(String name, String controller) {
        var result = ProfileRace.trial(
                "solo-" + name + "-" + controller,
                "--track",
                track(name),
                "--controller",
                controller,
                "--cars",
                1,
                "--laps",
                2,
                "--start",
                "flying");
        double limit = result.at("/cars/0/limit_lap_s").asDouble();
        System.out.printf(
                Locale.ROOT, "%s, %s: %.2f s, limit %.2f s%n", name, controller, Results.meanLap(result, 2), limit);
        Results.assertClean(result);
        // The first lap counts on less grip than the car file has, and the second on what the first has shown.
        assertThat(Results.meanLap(result, 2)).isBetween(limit, 1.015 * EXACT_GRIP_LAP.get(name) * limit);
    }

    @TestFactory
    Stream<DynamicTest> theFourthLapOnTheEkfIsAsIfTheGripWereKnown() {
        return Trials.wholeOnly(() -> {
            var gaps = new TreeMap<String, Double>();
            EXACT_GRIP_LAP.forEach((name, exact) -> {
                var result = ProfileRace.run(ProfileRace.solo(name, "laps: 4, start: flying"));
                Results.assertClean(result);
                gaps.put(
                        name,
                        ProfileRace.lap(result, 4)
                                        / result.at("/cars/0/limit_lap_s").asDouble()
                                - exact);
            });
            System.out.println("The fourth lap past that of 1.0.0, as parts of the limit lap: " + gaps);
            assertThat(gaps.values()).allMatch(gap -> gap <= 0.005);
        });
    }

    @ParameterizedTest
    @MethodSource("courses")
    void fourCarsRaceWithoutContact(String name, String controller) {
        Results.assertClean(ProfileRace.trial(
                "four-" + name + "-" + controller,
                "--track",
                track(name),
                "--controller",
                controller,
                "--cars",
                4,
                "--laps",
                Trials.size(1, 5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"candidates", "lanes", "nmpc"})
    void aLargeFieldGetsThroughItsFirstLap(String planner) {
        Results.assertClean(ProfileRace.trial(
                "field-" + planner,
                "--track",
                "road",
                "--planner",
                planner,
                "--cars",
                Trials.size(planner.equals("nmpc") ? 4 : 8, 12),
                "--laps",
                1));
    }

    @Test
    void quickerCarsPassSlowerOnesAndParkedOnes(@TempDir Path folder) {
        var result = ProfileRace.trial("slower-and-parked", Results.profile(folder, """
                track: road
                laps: 1
                cars: [{name: slow, speed_limit_mps: 30}, {name: middling, speed_limit_mps: 45}, {name: quick}]
                obstacles: [{s_m: 700, d_m: 0}, {s_m: 1500, d_m: 3}, {s_m: 1900, d_m: -3}]
                """));
        Results.assertClean(result);
        assertThat(result.get("cars"))
                .extracting(car -> car.get("name").asText())
                .containsExactly("quick", "middling", "slow");
    }

    private static Object track(String name) {
        return name.equals("road") ? name : TestData.file("tracks/tumftm-racetrack-database/tracks/" + name + ".csv");
    }
}
