package org.hotlap.itests.racing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.driving.Traffic;
import org.hotlap.api.prediction.PredictedPoint;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.hotlap.race.Race;
import org.hotlap.race.RaceListener;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.Journal;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Both predictors watch the same opponent, which has another line and pace, from a car that follows it on noisy tracks. */
class PredictionTrial {
    private static final double HORIZON = 2;

    private static final String PARTNER = "{use: sparring, grip_use: 0.8, odd_line: 0.5, early_braking_m: 25}";

    @Test
    void learnedHalvesTheErrorOfRoadFromTheSecondLap() {
        for (String track : Trials.size(List.of("road"), Circuits.NAMES)) {
            var errors = race(track, PARTNER);

            assertThat(errors.mean("learned", false)).as(track).isLessThan(errors.mean("road", false) / 2);
        }
    }

    @TestFactory
    Stream<DynamicTest> learnedIsNoWorseOnTheFirstLapOfASlowerCarOnTheRaceLine() {
        return Trials.wholeOnly(() -> Circuits.NAMES.forEach(track -> {
            var errors = race(track, "{use: candidates, grip_use: 0.78}");

            assertThat(errors.mean("learned", true)).as(track).isLessThan(errors.mean("road", true));
        }));
    }

    @TestFactory
    Stream<DynamicTest> aCarUnderASpeedLimitIsNotExpectedToSpeedUp() {
        return Trials.wholeOnly(() -> {
            var errors = race("lvms", "candidates, speed_limit_mps: 65");

            assertThat(errors.mean("learned", true)).isLessThan(1.5);
        });
    }

    private static Errors race(String track, String partner) {
        var profile = ProfileRace.parse("{track: " + Circuits.track(track)
                + ", laps: 2, localizer: ekf, noise: {objects: 3}, predictor: {use: learned, shadow: road}, cars: [{name: partner, planner: "
                + partner + "}, {name: follower, planner: sparring}]}");
        var errors = new Errors();
        var result = ProfileRace.run(profile, errors);
        assertThat(ProfileRace.incidents(result)).as(track).isEmpty();
        System.out.printf(
                Locale.ROOT,
                "%-10s %s lap 1: road %.2f m, learned %.2f m; later: road %.2f m, learned %.2f m, %.0f%% of %d within two deviations%n",
                track,
                partner,
                errors.mean("road", true),
                errors.mean("learned", true),
                errors.mean("road", false),
                errors.mean("learned", false),
                100 * errors.covered.getAverage(),
                errors.covered.getCount());
        return errors;
    }

    /** The distance from where the likeliest path had the partner to where it truly was. */
    private static final class Errors implements RaceListener {
        private record Made(String predictor, double due, PredictedPoint expected) {}

        private final Deque<Made> waiting = new ArrayDeque<>();
        private final Map<String, DoubleSummaryStatistics> errors = new HashMap<>();
        private final DoubleSummaryStatistics covered = new DoubleSummaryStatistics();

        @Override
        public Journal journal(int car, List<Sensor> sensors) {
            return new Journal() {
                @Override
                public void answered(long tick, Answer answer) {
                    if (car == 1
                            && answer.input() instanceof Traffic traffic
                            && answer.role() != Answer.Role.FALLBACK) {
                        double due = traffic.car().time() + HORIZON;
                        for (var prediction : (List<?>) answer.output().orElseThrow()) {
                            waiting.add(new Made(
                                    answer.strategy(),
                                    due,
                                    ((Prediction) prediction).likeliest().at(due)));
                        }
                    }
                }
            };
        }

        @Override
        public void watch(Race race, long tick) {
            var simulation = race.simulation();
            var track = race.profile().course().track();
            while (!waiting.isEmpty() && waiting.element().due() < simulation.time() + Tick.PERIOD / 2) {
                var made = waiting.remove();
                var truth = simulation.truth(0).state().pose();
                var expected =
                        track.toWorld(made.expected().s(), made.expected().d());
                errors.computeIfAbsent(
                                made.predictor() + (simulation.distance(0) < track.length()),
                                key -> new DoubleSummaryStatistics())
                        .accept(Math.hypot(expected.x() - truth.x(), expected.y() - truth.y()));
                if (made.predictor().equals("learned") && simulation.distance(0) >= track.length()) {
                    var place = simulation.truth(0).place();
                    boolean along = Math.abs(track.ahead(made.expected().s(), place.s()))
                            < 2 * made.expected().alongSpread();
                    covered.accept(
                            along
                                            && Math.abs(place.d()
                                                            - made.expected().d())
                                                    < 2 * made.expected().acrossSpread()
                                    ? 1
                                    : 0);
                }
            }
        }

        double mean(String predictor, boolean firstLap) {
            return Objects.requireNonNull(errors.get(predictor + firstLap)).getAverage();
        }
    }
}
