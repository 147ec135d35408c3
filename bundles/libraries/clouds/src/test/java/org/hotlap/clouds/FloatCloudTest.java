package org.hotlap.clouds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FloatCloudTest {
    /** Points in no order, with an intensity, a ring and a time as far as there is room. 840 of them fit every layout. */
    private static float[] cloud(int floats, double fullIntensity) {
        var random = new SplittableRandom(floats);
        float[] values = new float[840 * floats];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float)
                    switch (i % floats) {
                        case 0, 1 -> random.nextDouble(-60, 60);
                        case 2 -> random.nextDouble(-2, 1);
                        case 3 -> fullIntensity * random.nextDouble(0.02, 0.1);
                        case 4 -> random.nextInt(32);
                        default -> i * 1e-5;
                    };
        }
        return values;
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "4, 1", "4, 255", "5, 255", "5, 1", "6, 255", "7, 255"})
    void theLayoutIsFoundFromTheValues(int floats, double fullIntensity) {
        float[] values = cloud(floats, fullIntensity);
        var notes = new ArrayList<String>();
        assertThat(FloatCloud.floatsPerPoint("a.bin", CloudFile.kitti(values), notes::add))
                .isEqualTo(floats);
        assertThat(notes).hasSize(floats == 4 ? 0 : 1);
        assertThat(FloatCloud.points("a.bin", CloudFile.kitti(values), floats)[4 * 839 + 2])
                .isEqualTo(values[floats * 839 + 2]);
    }

    @Test
    void aLayoutThatTheValuesDoNotShowIsAskedFor() {
        assertThatThrownBy(() -> FloatCloud.floatsPerPoint("a.bin", new byte[8000], note -> {}))
                .hasMessageContainingAll("ambiguous", "--floats-per-point");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 255, 4000, 65_535})
    void aRoadIsAsDarkOnAnyScaleWithOneReflectorInView(double full) {
        float[] points = cloud(4, full);
        points[3] = (float) full;
        float road = (float) (points[7] / full);
        assertThat(IntensityScale.AUTOMATIC.applied(points)[7]).isCloseTo(road, withinPercentage(5));
    }
}
