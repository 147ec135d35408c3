package org.hotlap.itests.driving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The experiments of Hartmann et al. at Indianapolis, in our simulator. */
class PackTrial {
    private static final JsonNode SOLO =
            ProfileRace.trial("ims-solo", "--car", "av21-sim2021", "--cars", 1, "--laps", 2, "--start", "flying");

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Trials.size(1, 10));
    }

    @Test
    void aFlyingLapIsNearTheLimitAndThePapers() {
        double limit = Hotlap.json(
                        "track", "line", "ims", "--car", "av21-sim2021", "--out", Hotlap.HOME.resolveSibling("ims.csv"))
                .get("lap_s")
                .asDouble();
        double lap = Results.meanLap(SOLO, 2);
        System.out.printf(
                Locale.ROOT,
                "solo: %.3f s, limit %.3f s, top speed %s m/s%n",
                lap,
                limit,
                SOLO.at("/cars/0/top_speed_mps"));
        Results.assertClean(SOLO);
        assertThat(lap).isCloseTo(limit, withinPercentage(1)).isCloseTo(50, withinPercentage(2));
        assertThat(SOLO.at("/cars/0/top_speed_mps").asDouble()).isCloseTo(82.7, within(0.2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sixCarsRaceCloselyWithoutContact(int seed) {
        var result = ProfileRace.trial(
                "ims-pack-" + seed, "--car", "av21-sim2021", "--cars", 6, "--laps", Trials.size(6, 30), "--seed", seed);
        System.out.printf(
                Locale.ROOT,
                "seed %d: lap %.3f s, %d overtakes, %d leaders, spread %s m%n",
                seed,
                Results.meanLap(result, 2),
                Results.overtakes(result),
                result.get("leaders").size(),
                result.get("mean_spread_m"));
        Results.assertClean(result);
        // A few laps are too few for the averages that thirty must reach.
        assertThat(Results.meanLap(result, 2))
                .isCloseTo(Results.meanLap(SOLO, 2), withinPercentage(Trials.size(1.0, 0.5)));
        assertThat(Results.overtakes(result)).isGreaterThanOrEqualTo(Trials.size(1, 20));
        assertThat(result.get("leaders").size()).isGreaterThanOrEqualTo(Trials.size(1, 2));
        assertThat(result.get("mean_spread_m").asDouble()).isLessThanOrEqualTo(Trials.size(100.0, 64.7));
    }

    @Test
    void theyFinishCleanlyOnARealSurvey() {
        Results.assertClean(ProfileRace.trial(
                "ims-survey",
                "--track",
                TestData.file("tracks/tumftm-racetrack-database/tracks/IMS.csv"),
                "--cars",
                6,
                "--laps",
                Trials.size(2, 30)));
    }
}
