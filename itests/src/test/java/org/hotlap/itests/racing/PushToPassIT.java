package org.hotlap.itests.racing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.api.Test;

/** A car that asks for push-to-pass all the time. */
class PushToPassIT {
    private static final String CAR = "car: {base: av21, powertrain: {push_to_pass: {boost: 0.2, budget_s: 30}}}";

    @Test
    void itGainsTimeUntilTheBudgetEndsAndMisleadsNeitherEstimatorNorMonitors() {
        double[] drive = new double[2];
        var without = lap(false, drive, 0);
        var with = lap(true, drive, 1);

        assertThat(without.at("/cars/0/push_to_pass_s").asDouble(-1)).isZero();
        assertThat(with.at("/cars/0/push_to_pass_s").asDouble()).isEqualTo(30);
        assertThat(ProfileRace.lap(with, 1)).isLessThan(ProfileRace.lap(without, 1) - 0.5);
        assertThat(drive[1]).isCloseTo(drive[0], within(0.02));
        assertThat(with.get("events").findValuesAsText("kind"))
                .doesNotContain("slow-down", "safe-stop", "fallback", "off-track");
    }

    /** Also notes the most engine force, as a part of the car file's, that the estimator has believed in. */
    private static JsonNode lap(boolean pushes, double[] drive, int index) {
        var profile = ProfileRace.solo(
                "road", "laps: 1, planner: {use: sparring, grip_use: 0.85, push_to_pass: " + pushes + "}, " + CAR);
        return ProfileRace.run(
                profile,
                ProfileRace.eachTick(race -> drive[index] = Math.max(
                        drive[index],
                        race.drivers().get(0).learned().car().driveForce().value())));
    }
}
