package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.itests.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebriefIT {
    @Test
    void aZoneInOneCornerLosesItsTimeThereAndNowhereBefore(@TempDir Path folder) throws IOException {
        var profile = Files.writeString(folder.resolve("zone.yaml"), """
                track: {use: road, corners: {T5: Hairpin}}
                laps: 1
                start: flying
                cars: 1
                """);
        var plain = folder.resolve("plain.csv");
        var slowed = folder.resolve("slowed.mcap");
        double before = SharedHotlap.json("race", profile, "--trace", plain)
                .at("/cars/0/laps_s/0")
                .asDouble();
        double after = SharedHotlap.json(
                        "race", profile, "--set", "zones=[{corner: hairpin, grip_use: 0.7}]", "--record", slowed)
                .at("/cars/0/laps_s/0")
                .asDouble();
        var debrief = SharedHotlap.json("debrief", slowed, "--against", plain);
        double[] losses = debrief.get("corners")
                .valueStream()
                .mapToDouble(corner -> corner.get("loss_s").asDouble())
                .toArray();

        assertThat(DoubleStream.of(losses).sum()).isCloseTo(after - before, within(0.02));
        assertThat(DoubleStream.of(losses).limit(4)).allMatch(loss -> Math.abs(loss) < 0.02);
        assertThat(losses[4]).isGreaterThan(0.6 * (after - before)).isGreaterThan(0.5);
        assertThat(debrief.at("/findings/0").asText()).startsWith("Hairpin costs");
        assertThat(debrief.at("/learned/car/0/value").asDouble())
                .as("the front grip of a car whose file is exact")
                .isCloseTo(1, within(0.1));
    }

    @Test
    void theRealLogAtPutnamParkIsSplitIntoLapsAndHeldAgainstTheLimit() {
        var bounds = TestData.file("tracks/uva-deep-dynamics/putnam_").toString();
        var debrief = SharedHotlap.json(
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
