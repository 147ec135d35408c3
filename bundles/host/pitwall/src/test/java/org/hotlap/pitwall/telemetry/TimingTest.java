package org.hotlap.pitwall.telemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.hotlap.sim.stewards.Standing;
import org.junit.jupiter.api.Test;

class TimingTest {
    /** From 20 to 80 m/s and back every 20 s, which is 1,000 m. */
    private static double distance(double time) {
        return 50 * time + 300 / Math.PI * Math.sin(Math.PI * time / 10);
    }

    private static Standing standing(String name, double time, double late) {
        boolean finished = time - late >= 60;
        return new Standing(
                name,
                1,
                finished ? Standing.Status.FINISHED : Standing.Status.RUNNING,
                List.of(),
                0,
                0,
                0,
                0,
                0,
                finished ? 3000 : distance(time - late),
                finished ? OptionalDouble.of(60 + late) : OptionalDouble.empty(),
                0);
    }

    @Test
    void aSteadyGapReadsSteadyThroughTheCornersAndAfterTheFinish() {
        var timer = new GapTimer();
        for (double time = 0.03; time < 70; time += 0.1) {
            timer.note(time, List.of(standing("first", time, 0), standing("second", time, 2.16)));
            if (time > 2.3) {
                assertThat(timer.gap("second").orElseThrow()).isCloseTo(2.16, within(0.002));
            }
        }
    }

    @Test
    void theDeltaIsToTheBestLapAndNotTheLast() {
        var delta = new BestLapDelta(1000);
        double time = 0;
        double lost = 0;
        for (double distance = -2; distance < 2500; distance += 5) {
            lost = delta.note(time, distance);
            assertThat(Double.isNaN(lost)).isEqualTo(distance < 1000);
            time += 5.0 / (distance < 1000 ? 50 : distance < 1995 ? 25 : 40);
        }

        assertThat(lost).isCloseTo(498 / 40.0 - 498 / 50.0, within(0.02));
    }
}
