package org.hotlap.perceptiontools.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.sensing.CarState;
import org.hotlap.perceptiontools.internal.source.Label;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.hotlap.sim.optics.OpticalSensors;
import org.junit.jupiter.api.Test;

class DetectionScoresTest {
    @Test
    void aSecondDetectionOfACarIsFalseAndAHiddenCarCountsNeitherWay() {
        var truth = List.of(car(10, 1), car(20, 0.6), car(25, 0.4), car(28, 0.4), car(120, 1));
        var frame = new Frame(
                new Cloud(OpticalSensors.LIDAR, 0, new float[0]), new CarState(0, Pose.ORIGIN, 0, 0, 0, 0, 0, 0));
        var scores = new DetectionScores();

        scores.add(
                new LabelledScan(0, frame, Optional.empty(), truth),
                List.of(found(10.1, 0.6), found(10.5, 0.9), found(25, 0.9), found(70, 0.9)));

        var bands = scores.table().bands();
        assertThat(bands.get(4))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(new DetectionScores.Band(0, 100, 2, 2, 1.0 / 3, 0.5, 0.5, 0.05, 4.0));
        assertThat(bands.get(3)).isEqualTo(new DetectionScores.Band(100, 150, 1, 0, null, 0.0, null, null, null));
    }

    private static Label car(double x, double inView) {
        return new Label(found(x, 1), OptionalDouble.of(inView));
    }

    private static Detection found(double x, double score) {
        return Detection.of(Detection.CAR, score, new Vector(x, 0, 0), Covariance.round(0.25));
    }
}
