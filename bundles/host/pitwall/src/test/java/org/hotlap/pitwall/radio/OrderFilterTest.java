package org.hotlap.pitwall.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrderFilterTest {
    private final List<String> done = new ArrayList<>();
    private final OrderFilter filter = new OrderFilter(order -> done.add(order.action()));

    private RadioOrder.Receipt admit(long number, String action, long expiry, long now) {
        return filter.admit(
                new RadioOrder.Numbered(number, new RadioOrder("red", action, null, null, null, null, null, null)),
                expiry,
                now);
    }

    @Test
    void aRepeatDoesNothingBeforeOrAfterItsExpiry() {
        assertThat(admit(1, "resume", 3000, 0).accepted()).isTrue();
        admit(1, "resume", 3000, 3000);
        assertThat(admit(1, "resume", 3000, 3001).detail()).contains("expired");
        assertThat(done).containsExactly("resume");
    }

    @Test
    void aGamepadsSampleThatWasHeldUpMovesNoCar() {
        assertThat(admit(1, "creep", 3000, 50).accepted()).isTrue();
        assertThat(admit(2, "creep", 3050, 200).accepted()).isFalse();
        assertThat(done).containsExactly("creep");
    }

    @Test
    void anOrderThatWouldKeepForEverIsRefused() {
        assertThat(admit(1, "resume", Long.MAX_VALUE, 0).accepted()).isFalse();
        assertThat(done).isEmpty();
    }

    @Test
    void aLateResumeCannotUndoAStopButALateStopCounts() {
        admit(3, "stop", 3000, 0);
        assertThat(admit(2, "resume", 3000, 1).accepted()).isFalse();
        admit(1, "stop", 3000, 2);
        assertThat(done).containsExactly("stop", "stop");
    }
}
