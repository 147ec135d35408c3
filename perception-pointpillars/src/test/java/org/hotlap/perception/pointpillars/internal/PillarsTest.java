package org.hotlap.perception.pointpillars.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.junit.jupiter.api.Test;

class PillarsTest {
    private final Pillars pillars = new Pillars(new PillarGrid(new Vector(0, -2, -1), new Vector(4, 2, 1), 1, 3, 2));

    @Test
    void pointsOutOfRangeOrWithoutAReturnAreLeftOut() {
        float nan = Float.NaN;
        pillars.fill(new float[] {4, 0, 0, 0, 1, 2, 0, 0, 1, 0, 1, 0, -0.1f, 0, 0, 0, nan, 0, 0, 0, 1, 0, nan, 0}, 0);
        assertThat(pillars.size()).isZero();
    }

    @Test
    void aCrowdedPillarKeepsPointsAtEvenStepsAndTheNextSweepStartsClean() {
        float[] crowd = new float[9 * Cloud.STRIDE];
        IntStream.range(0, 9).forEach(i -> crowd[4 * i + 3] = i);
        pillars.fill(crowd, 0);
        assertThat(pillars.points()).startsWith(0, 0, 0, 0, 0, 0, 0, 3, 0, 0, 0, 6);

        pillars.fill(new float[] {3.5f, -0.5f, 2, 1}, 1.5f);
        assertThat(List.of(pillars.size(), pillars.column(0), pillars.row(0), pillars.count(0)))
                .containsExactly(1, 3, 1, 1);
        assertThat(pillars.points()).startsWith(3.5f, -0.5f, 0.5f, 1, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void noMorePillarsAreMadeThanTheModelTakes() {
        pillars.fill(new float[] {0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 1, 0, 0, 0}, 0);
        assertThat(List.of(pillars.size(), pillars.count(1))).containsExactly(2, 2);
    }
}
