package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.sensing.CarState;
import org.hotlap.catalogue.Slot;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.sim.world.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A car that drives on its EKF at 70 m/s round Las Vegas, and what the EKF believes meanwhile. */
class LocalisationTrial {
    private static final double SPEED = 70;
    private static final int SEEDS = Trials.size(1, 5);
    /** Each fault strikes after so many seconds, which is on the way into the first turn. */
    private static final double STRIKE = 4;

    private final Spread position = new Spread();
    private final Spread heading = new Spread();
    private final Spread sideways = new Spread();
    private final Spread yawRate = new Spread();
    /** The position's error over the one that is claimed. */
    private final Spread ratio = new Spread();

    private ClosedLoop outing(long seed) {
        var entry = ClosedLoop.Entry.of("ekf", "truth", "candidates").limitedTo(SPEED);
        var loop = new ClosedLoop(ClosedLoop.Course.named("lvms"), seed, List.of(entry));
        loop.watch(
                Slot.LOCALIZER,
                (car, input, output) -> ((Optional<?>) output)
                        .ifPresent(state -> compare(
                                (CarState) state, loop.simulation.truth(0).state())));
        return loop;
    }

    private void compare(CarState state, CarState truth) {
        double error = Math.hypot(
                state.pose().x() - truth.pose().x(),
                state.pose().y() - truth.pose().y());
        position.add(error);
        ratio.add(error / state.positionError());
        heading.add(
                Math.toDegrees(Angles.between(truth.pose().yaw(), state.pose().yaw())));
        sideways.add(state.vy() - truth.vy());
        yawRate.add(state.yawRate() - truth.yawRate());
    }

    private void print(String name) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.3f m RMS | %.2f m at most | %.2f° | %.2f m/s | %.4f rad/s | %.2f of the claim |%n",
                name,
                position.rms(),
                position.largest(),
                heading.rms(),
                sideways.rms(),
                yawRate.rms(),
                ratio.rms());
    }

    @ParameterizedTest
    @ValueSource(strings = {"NONE", "GNSS_DEGRADED", "GNSS_JUMP"})
    void oneGoodReceiverIsEnough(String fault) {
        for (int seed = 1; seed <= SEEDS; seed++) {
            try (var loop = outing(seed)) {
                loop.driveFor(STRIKE);
                if (!fault.equals("NONE")) {
                    loop.simulation.inject(0, Fault.valueOf(fault), Double.POSITIVE_INFINITY);
                }
                loop.driveUntil(() -> loop.simulation.truth(0).state().speed() < SPEED - 1.5, Trials.size(20, 70));
                assertThat(loop.simulation.truth(0).state().speed()).isCloseTo(SPEED, within(1.5));
                assertThat(loop.mishaps()).isEmpty();
            }
        }
        print(fault);
        assertThat(position.rms()).isLessThan(0.10);
        assertThat(position.largest()).isLessThan(0.15);
        assertThat(heading.rms()).isLessThan(0.3);
        assertThat(ratio.rms()).isBetween(0.4, 1.6);
    }

    @Test
    void withBothReceiversLostTheCarComesToRestOnTheTrack() {
        var untilRest = new DoubleSummaryStatistics();
        for (int place = 0; place < Trials.size(2, 20); place++) {
            try (var loop = outing(place + 1)) {
                loop.driveFor(
                        STRIKE + place * ClosedLoop.Course.named("lvms").track().length() / SPEED / 20);
                loop.simulation.inject(0, Fault.GNSS_LOSS, Double.POSITIVE_INFINITY);
                double lostAt = loop.simulation.time();
                loop.driveUntil(() -> loop.simulation.truth(0).state().speed() < 0.1, 120);
                untilRest.accept(loop.simulation.time() - lostAt);
                assertThat(loop.simulation.truth(0).state().speed()).isLessThan(0.1);
                assertThat(loop.mishaps()).isEmpty();
            }
        }
        print(String.format(
                Locale.ROOT, "GNSS_LOSS, at rest after %.0f to %.0f s", untilRest.getMin(), untilRest.getMax()));
        assertThat(ratio.largest()).isLessThan(4);
    }
}
