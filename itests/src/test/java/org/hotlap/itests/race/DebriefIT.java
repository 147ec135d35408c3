package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.junit.jupiter.api.Test;

class DebriefIT {
    @Test
    void theRealLogAtPutnamParkIsSplitIntoLapsAndHeldAgainstTheLimit() {
        var bounds = TestData.file("tracks/uva-deep-dynamics/putnam_").toString();
        var debrief = Hotlap.json(
                "debrief",
                TestData.file("logs/uva-deep-dynamics/Putnam_park2023_run4_2.csv"),
                "--track",
                bounds + "inner_bound.csv," + bounds + "outer_bound.csv");

        // The log covers 7,298 m of a 2,851 m track, from just past the line, at 32.4 m/s at most.
        assertThat(debrief.get("driven_m").asDouble()).isCloseTo(7298, withinPercentage(1));
        assertThat(debrief.get("laps")).hasSize(1);
        assertThat(debrief.at("/lap/time_s").asDouble()).isGreaterThan(2851 / 32.4);
        assertThat(debrief.get("corners")
                        .valueStream()
                        .mapToDouble(corner -> corner.get("loss_s").asDouble())
                        .sum())
                .isCloseTo(
                        debrief.at("/lap/time_s").asDouble()
                                - debrief.at("/reference/time_s").asDouble(),
                        within(0.02));
        assertThat(debrief.get("corners"))
                .allSatisfy(
                        corner -> assertThat(corner.get("grip_used").asDouble()).isBetween(0.1, 0.6));
    }
}
