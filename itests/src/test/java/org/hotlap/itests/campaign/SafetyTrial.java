package org.hotlap.itests.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.campaign.internal.plan.Campaign;
import org.hotlap.campaign.internal.plan.CampaignRace;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** {@code profiles/campaigns/safety.yaml}. Its races take over half an hour of one core, so the short form only counts them. */
class SafetyTrial {
    private static final Path FILE = Hotlap.CHECKOUT.resolve("profiles/campaigns/safety.yaml");

    @Test
    void itHasTenThousandCarLapsOverEveryStackTrackAndField() {
        var campaign = new Campaign(FILE);
        var races = IntStream.rangeClosed(1, campaign.size())
                .mapToObj(campaign::race)
                .toList();
        var carLaps = races.stream()
                .collect(Collectors.groupingBy(
                        race -> String.valueOf(race.varied().get("stack")),
                        Collectors.summingLong(race -> option(race, "--cars") * option(race, "--laps"))));
        assertThat(carLaps.values().stream().mapToLong(laps -> laps).sum()).isGreaterThanOrEqualTo(10_000);
        assertThat(carLaps).containsKeys("candidates+lqr", "lanes+purepursuit", "nmpc+nmpc");
        assertThat(carLaps.values()).allMatch(laps -> laps >= 300);
        assertThat(races).extracting(race -> race.varied().get("track")).contains("ims", "lvms", "road");
        assertThat(races).extracting(race -> option(race, "--cars")).contains(2L, 12L);
    }

    private static long option(CampaignRace race, String name) {
        return Long.parseLong(race.arguments().get(race.arguments().indexOf(name) + 1));
    }

    @TestFactory
    Stream<DynamicTest> noCarTouchesAnythingOrLeavesTheTrack() {
        return Trials.wholeOnly(() -> {
            var run = Hotlap.run("campaign", FILE, "--out", Path.of(System.getProperty("hotlap.trials"), "safety"));
            assertThat(run.status()).as(run.out() + run.err()).isZero();
        });
    }
}
