package org.hotlap.itests.racing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sparring partner in front of a quicker car, under the stewards. */
class SparringTrial {
    @ParameterizedTest
    @CsvSource({"legal, ''", "weaving, weaving"})
    void theStewardsPenaliseItsBlocksOnlyIfTheyBreakTheRules(String blocks, String offence) {
        for (String track : Trials.size(List.of("road"), List.of("road", "Spielberg", "Monza"))) {
            var result = ProfileRace.run(ProfileRace.on(
                    track,
                    "laps: 1, rules: {penalty_s: 5}, cars: [{name: partner, planner: {use: sparring, pace: 0.85, blocks: "
                            + blocks + "}}, {name: follower, planner: sparring}]"));

            assertThat(ProfileRace.incidents(result)).as(track).isEmpty();
            var penalties = result.get("penalties");
            if (offence.isEmpty()) {
                assertThat(penalties).as(track).isEmpty();
            } else {
                assertThat(penalties.findValuesAsText("car")).as(track).containsOnly("partner");
                assertThat(penalties.findValuesAsText("offence")).as(track).contains(offence);
                assertThat(result.at("/cars/0/name").asText())
                        .as("the winner at %s", track)
                        .isEqualTo("follower");
            }
        }
    }
}
