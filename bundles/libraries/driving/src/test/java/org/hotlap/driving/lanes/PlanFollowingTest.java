package org.hotlap.driving.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.road.Track;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;

class PlanFollowingTest {
    private static final Track TRACK = Tracks.load("lvms");

    @Test
    void aPlaceToStopIsUpToALapAheadUnlessItHasJustBeenOverrun() {
        assertThat(toStop(100, 2000)).isCloseTo(1900, within(1e-9));
        assertThat(toStop(2000, 100)).isCloseTo(TRACK.length() - 1900, within(1e-9));
        assertThat(toStop(110, 100)).isCloseTo(-10, within(1e-9));
        assertThat(PlanFollowing.toStop(Orders.RACE, 100, TRACK)).isInfinite();
    }

    private static double toStop(double s, double stop) {
        var orders = new Orders(50, Orders.Band.ALL, true, 0, OptionalDouble.of(stop));
        return PlanFollowing.toStop(orders, s, TRACK);
    }
}
