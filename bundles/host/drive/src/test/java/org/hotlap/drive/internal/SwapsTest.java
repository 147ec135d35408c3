package org.hotlap.drive.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotlap.api.Settings;
import org.hotlap.catalogue.Choice;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.Lineup;
import org.hotlap.driver.journal.Request;
import org.junit.jupiter.api.Test;

class SwapsTest {
    private static final Choice PURSUIT = Choice.of("purepursuit");
    private static final Lineup LINEUP = new Lineup(
            Choice.of("ekf"),
            List.of(),
            Choice.of("kf"),
            Choice.of("candidates"),
            Choice.of("lqr").withFallback(PURSUIT));

    @Test
    void theRaceLockLetsOnlyTheFallbackInAndNeverHindersAStop() {
        var locked = swaps(true);
        assertThat(locked.objection(controller(PURSUIT.withFallback(Choice.of("lqr")))))
                .isEmpty();
        assertThat(locked.objection(new Request.Stop())).isEmpty();
        assertThat(List.of(
                        controller(Choice.of("nmpc")),
                        controller(PURSUIT.withSettings(new Settings(Map.of("speed_gain", 3.0)))),
                        controller(PURSUIT.withFallback(Choice.of("nmpc"))),
                        controller(PURSUIT.withShadow(Choice.of("nmpc"))),
                        new Request.Detect(List.of())))
                .allMatch(request -> locked.objection(request).isPresent());
    }

    @Test
    void withoutItOnlyTruthIsRefused() {
        assertThat(swaps(false).objection(controller(Choice.of("nmpc")))).isEmpty();
        var smuggled = Choice.of("ekf").withFallback(Choice.of("truth"));
        assertThat(swaps(false).objection(new Request.Swap(Slot.LOCALIZER, smuggled)))
                .isPresent();
    }

    private static Swaps swaps(boolean locked) {
        return new Swaps(LINEUP, locked, Optional.empty(), new ArrayDeque<>());
    }

    private static Request controller(Choice choice) {
        return new Request.Swap(Slot.CONTROLLER, choice);
    }
}
