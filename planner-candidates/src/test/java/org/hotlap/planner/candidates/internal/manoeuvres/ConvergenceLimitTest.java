package org.hotlap.planner.candidates.internal.manoeuvres;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvergenceLimitTest {
    @ParameterizedTest
    @CsvSource({
        "5.5,  4.5,  3, -1.5, 79.5", // converging, with half a metre from nose to tail
        "5.5, -4.5, -3,  1.5, 79.5", // the same from the other side
        "5.5,  4.5,  3,  3,   Infinity", // both following the line across the road
        "5.5,  2.2, -1,  0,   Infinity", // pulling out to pass
        "1,    4.5,  3, -1.5, Infinity", // too far alongside to drop back
        "30,   4.5,  3, -1.5, Infinity"
    })
    void aCarStaysBehindOneThatItConvergesWith(double ahead, double aside, double own, double other, double limit) {
        var car = new OpponentForecast();
        car.ahead[0] = ahead;
        car.speed[0] = 80;
        car.aside = aside;
        car.sideways = other;
        car.touchAlong = 5;
        car.touchAcross = 2;
        assertThat(ConvergenceLimit.speedLimit(List.of(car), 0, own)).isEqualTo(limit);
    }
}
