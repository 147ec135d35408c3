package org.hotlap.pitwall.radio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RateLimiterTest {
    @Test
    void aNarrowLinkKeepsToItsRateAndDropsPathsFirst() {
        var rateLimiter = new RateLimiter(64, 0);
        int[] sent = new int[2];
        for (long now = 100; now <= 10_000; now += 100) {
            sent[0] += rateLimiter.spend(400, true, now) ? 400 : 0;
            for (int path = 0; path < 4; path++) {
                sent[1] += rateLimiter.spend(1000, false, now) ? 1000 : 0;
            }
        }
        assertThat(sent[0]).isEqualTo(100 * 400);
        assertThat(sent[0] + sent[1]).isBetween(70_000, 64_000 / 8 * 10);
    }
}
