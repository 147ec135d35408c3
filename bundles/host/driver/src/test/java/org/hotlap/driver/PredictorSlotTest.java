package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hotlap.api.Predictor;
import org.hotlap.api.Tracker;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.prediction.PredictedPoint;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.slots.journal.DriverEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A parked car beside the road, and predictors that are right or wrong about it. */
class PredictorSlotTest {
    private static final double S = 1500;

    private final DriverFixture fixture = new DriverFixture("lvms");

    PredictorSlotTest() {
        fixture.catalogue.add("parked", Tracker.class, setup -> sightings -> {
            var at = setup.track().toWorld(S, 0);
            return List.of(
                    new Opponent(7, at.x(), at.y(), setup.track().heading(S), 0, 0, 0, 0, Covariance.round(0.1)));
        });
        fixture.use(Slot.TRACKER, StrategyChoice.of("parked"));
        offer("right", 7, 1, S);
    }

    @AfterEach
    void close() {
        fixture.close();
    }

    @Test
    void thePlannerIsGivenThePredictionOfTheSameTick() {
        fixture.use(Slot.PREDICTOR, StrategyChoice.of("right"));
        fixture.drive(0.5);

        var situation = fixture.situation();
        assertThat(situation.predictions())
                .singleElement()
                .matches(one -> one.likeliest().start() == situation.car().time());
    }

    @ParameterizedTest
    @CsvSource({
        "8, 1, 1500, no opponent",
        "7, 0.5, 1500, add up to 0.50",
        "7, 1, NaN, not finite",
        "7, 1, 1520, 20 m from its opponent"
    })
    void aWrongPredictorIsReplacedByItsFallback(int id, double weight, double s, String cause) {
        offer("wrong", id, weight, s);
        fixture.use(Slot.PREDICTOR, StrategyChoice.of("wrong").withFallback(StrategyChoice.of("right")));
        fixture.drive(2);

        assertThat(fixture.events).anyMatch(event -> event.detail().contains(cause));
        assertThat(fixture.situation().predictions())
                .singleElement()
                .matches(one -> one.likeliest().at(0).s() == S);
        assertThat(fixture.situation().orders().mayPass()).isTrue();
    }

    @Test
    void withNoPredictorLeftTheCarSlowsAndTakesOpponentsToKeepTheirSpeed() {
        offer("wrong", 7, 1, Double.NaN);
        fixture.use(Slot.PREDICTOR, StrategyChoice.of("wrong"));
        fixture.drive(2);

        var situation = fixture.situation();
        assertThat(fixture.details(DriverEvent.Kind.SLOW_DOWN))
                .singleElement()
                .asString()
                .contains("no predictor answers");
        assertThat(situation
                        .prediction(situation.opponents().get(0), fixture.setup.track())
                        .likeliest()
                        .at(5)
                        .s())
                .isCloseTo(S, within(0.01));
    }

    private void offer(String name, int id, double weight, double s) {
        var point = new PredictedPoint(s, 0, 0, 0, 0);
        fixture.catalogue.add(
                name,
                Predictor.class,
                setup -> traffic -> traffic.opponents().stream()
                        .map(opponent -> new Prediction(
                                id,
                                List.of(new PredictedPath(weight, traffic.car().time(), 1, List.of(point, point)))))
                        .toList());
    }
}
