package org.hotlap.itests.learning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hotlap.api.driving.Tick;
import org.hotlap.cli.Json;
import org.hotlap.driver.Pace;
import org.hotlap.driver.Sight;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.hotlap.profile.CarEntry;
import org.hotlap.profile.Profile;
import org.hotlap.slots.journal.Zone;
import org.junit.jupiter.api.Test;

/** With {@code pace: learn}, over the family of cars: the incidents, and the sixth lap against a stack that knows all. */
class LearningTrial {
    private static final List<String> TRACKS =
            List.of("road", "Norisring", "lvms", "Monza", "Spielberg", "YasMarina", "ims");
    private static final int LAPS = 6;

    @Test
    void anUnknownCarIsLearnedWithoutIncident() {
        var runs = IntStream.range(0, Trials.size(2, 500))
                .mapToObj(seed -> Trials.step("learning-" + seed, () -> compare(seed)))
                .toList();
        var kinds = runs.stream()
                .flatMap(run -> run.get("incidents").valueStream())
                .map(event -> event.get("kind").asText())
                .toList();
        long close =
                runs.stream().filter(run -> run.get("ratio").asDouble() <= 1.02).count();
        System.out.printf("%d runs, incidents %s, %d within 2%%%n", runs.size(), kinds, close);
        assertThat(kinds).doesNotContain("collision").hasSizeLessThanOrEqualTo(Trials.size(0, 1));
        // A car whose speed is limited for its oversteer has little to gain.
        assertThat(runs.stream()
                        .mapToDouble(run -> run.get("gain").asDouble())
                        .average()
                        .orElseThrow())
                .as("the first lap's time over the sixth's")
                .isGreaterThan(1.05);
        if (Trials.full()) {
            assertThat((double) close).isGreaterThanOrEqualTo(0.9 * runs.size());
        }
    }

    /** An estimate's error lasts for much of a run, so the share is taken over all runs. */
    @Test
    void theTrueValuesLieWithinTheStatedBounds() {
        double share = IntStream.range(0, Trials.size(1, 10))
                .mapToDouble(LearningTrial::shareWithinBounds)
                .average()
                .orElseThrow();
        System.out.printf("%.3f of the samples lie within the bounds%n", share);
        assertThat(share).isGreaterThan(0.9);
    }

    /** This car has a stiff front and a slow steering, under which feedback can shake the wheels at their full rate. */
    @Test
    void theSteeringOfAStiffCarWithALongDelayIsCalm() {
        var steps = new DoubleSummaryStatistics();
        double[] last = {0};
        ProfileRace.run(drawn("ims", 20, 1), ProfileRace.eachTick(race -> {
            double steer = race.simulation().truth(0).command().steer();
            steps.accept(Math.abs(steer - last[0]) / Tick.PERIOD);
            last[0] = steer;
        }));

        assertThat(steps.getAverage()).as("mean steering rate in rad/s").isLessThan(0.15);
    }

    private static double shareWithinBounds(int seed) {
        var profile = drawn("road", seed, 3);
        var entry = profile.cars().get(0);
        var truth = entry.car();
        var filed = entry.believed();
        // Mass is not estimated, so a heavier car shows as one with less of each force.
        double lighter = filed.body().mass() / truth.body().mass();
        double[] values = {
            truth.frontTyre().corneringStiffness() / filed.frontTyre().corneringStiffness(),
            truth.rearTyre().corneringStiffness() / filed.rearTyre().corneringStiffness(),
            truth.steering().delay() - filed.steering().delay(),
            truth.effects().steering().offset(),
            lighter * truth.brakes().maxForce() / filed.brakes().maxForce(),
            truth.frontTyre().lateral().friction() / filed.frontTyre().lateral().friction()
        };
        var within = new IntSummaryStatistics();
        ProfileRace.run(profile, ProfileRace.eachTick(race -> {
            var car = race.drivers().get(0).learned().car();
            var stated = List.of(
                    car.frontStiffness(),
                    car.rearStiffness(),
                    car.steeringDelay(),
                    car.steeringOffset(),
                    car.brakeForce(),
                    car.frontGrip());
            for (int i = 0; i < values.length; i++) {
                within.accept(
                        stated.get(i).low() <= values[i]
                                        && values[i] <= stated.get(i).high()
                                ? 1
                                : 0);
            }
        }));
        return within.getAverage();
    }

    private static Profile drawn(String track, int seed, int laps) {
        return ProfileRace.solo(
                track,
                "family: standard, pace: learn, laps: " + laps + ", seed: " + seed + ", "
                        + ProfileRace.STACKS.get(seed % ProfileRace.STACKS.size()));
    }

    private static JsonNode compare(int seed) {
        var profile = drawn(TRACKS.get(seed % TRACKS.size()), seed, LAPS);
        var learning = ProfileRace.run(profile);
        double known = Trials.full() ? ProfileRace.lap(ProfileRace.run(knowing(profile)), LAPS) : Double.NaN;
        return Json.MAPPER.valueToTree(Map.of(
                "incidents",
                ProfileRace.incidents(learning),
                "ratio",
                ProfileRace.lap(learning, LAPS) / known,
                "gain",
                ProfileRace.lap(learning, 1) / ProfileRace.lap(learning, LAPS)));
    }

    /** The same race for a stack that has the true car, and the slippery stretch as a zone. */
    private static Profile knowing(Profile profile) {
        var stretch = profile.environment().surface().get(0);
        var e = profile.cars().get(0);
        var entry = new CarEntry(
                e.name(),
                e.car(),
                e.car(),
                e.plant(),
                e.lineup(),
                e.speedLimit(),
                e.speedCeiling(),
                e.latency(),
                e.noise(),
                e.calibrated(),
                Pace.TRUST,
                Sight.STEER,
                List.of(new Zone(stretch.fromS(), stretch.toS(), null, stretch.grip())));
        return new Profile(
                profile.course(),
                profile.environment(),
                profile.laps(),
                profile.seed(),
                profile.start(),
                profile.rules(),
                List.of(entry),
                profile.events(),
                profile.expectations(),
                profile.link(),
                profile.firstMetres(),
                profile.source(),
                profile.resolved());
    }
}
