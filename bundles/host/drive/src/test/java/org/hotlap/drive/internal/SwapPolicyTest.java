package org.hotlap.drive.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import org.hotlap.api.Settings;
import org.hotlap.catalogue.PendingJars;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.slots.Lineup;
import org.hotlap.slots.journal.Request;
import org.junit.jupiter.api.Test;

class SwapPolicyTest {
    private static final StrategyChoice PURSUIT = StrategyChoice.of("purepursuit");
    private static final Lineup LINEUP = Lineup.standard()
            .with(Slot.LOCALIZER, StrategyChoice.of("ekf"))
            .with(Slot.DETECTOR, List.of())
            .with(Slot.TRACKER, StrategyChoice.of("kf"))
            .with(Slot.PLANNER, StrategyChoice.of("candidates"))
            .with(Slot.CONTROLLER, StrategyChoice.of("lqr").withFallback(PURSUIT));

    @Test
    void theRaceLockLetsOnlyTheFallbackInAndNeverHindersAStop() {
        var locked = swaps(true);
        assertThat(locked.refusal(controller(PURSUIT.withFallback(StrategyChoice.of("lqr")))))
                .isEmpty();
        assertThat(locked.refusal(new Request.Stop())).isEmpty();
        assertThat(List.of(
                        controller(StrategyChoice.of("nmpc")),
                        controller(PURSUIT.withSettings(new Settings(Map.of("speed_gain", 3.0)))),
                        controller(PURSUIT.withFallback(StrategyChoice.of("nmpc"))),
                        controller(PURSUIT.withShadow(StrategyChoice.of("nmpc"))),
                        new Request.Detect(List.of())))
                .allMatch(request -> locked.refusal(request).isPresent());
    }

    @Test
    void withoutItOnlyTruthIsRefused() {
        assertThat(swaps(false).refusal(controller(StrategyChoice.of("nmpc")))).isEmpty();
        var smuggled = StrategyChoice.of("ekf").withFallback(StrategyChoice.of("truth"));
        assertThat(swaps(false).refusal(new Request.Swap(Slot.LOCALIZER, smuggled)))
                .isPresent();
    }

    private static SwapPolicy swaps(boolean locked) {
        return new SwapPolicy(LINEUP, locked, PendingJars.of(List.of()), new ArrayDeque<>());
    }

    private static Request controller(StrategyChoice choice) {
        return new Request.Swap(Slot.CONTROLLER, choice);
    }
}
