package org.hotlap.clouds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCorrectionTest {
    private static final Sensor LIDAR = new Sensor("lidar", Sensor.Kind.LIDAR, Pose.ORIGIN, 0.05);
    private static final float OFFSET_S = 0.02f;

    @Test
    void aNewCarThatKeepsUpIsReportedWhereItWasMeasured() {
        var correction = new SweepCorrection();
        var own = new CarState(0, Pose.ORIGIN, 60, 0, 0, 0, 0, 0);
        var cloud = new Cloud(LIDAR, 0, new float[] {30, 0, 0.5f, 0}, new float[] {OFFSET_S});
        float[] points = correction.points(cloud, own);
        var found = Detection.of(Detection.CAR, 1, new Vector(points[0], 0, 0.5), Covariance.round(0.1));
        assertThat(correction
                        .finish(cloud, own, points, List.of(found))
                        .get(0)
                        .centre()
                        .x())
                .isCloseTo(30, within(0.001));
    }

    /** We drive at 60 m/s. A car is 30 m ahead at the start, and a post stands at 50 m. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 45, 70})
    void aCarsPointAndAPostsAreBothWhereTheyWereAtTheCloudsTime(double speed) {
        var correction = new SweepCorrection();
        for (int sweep = 0; sweep < 3; sweep++) {
            double time = 0.05 * sweep;
            double measured = time + OFFSET_S;
            var own = new CarState(time, Pose.level(60 * time, 0, 0), 60, 0, 0, 0, 0, 0);
            float[] points = {(float) (30 + (speed - 60) * measured), 0, 0, 0, (float) (50 - 60 * measured), 8, 0, 0};
            var cloud = new Cloud(LIDAR, time, points, new float[] {OFFSET_S, OFFSET_S});
            float[] corrected = correction.points(cloud, own);
            var centre = new Vector(30 + (speed - 60) * time, 0, 0);
            correction.remember(cloud, own, List.of(Detection.of(Detection.CAR, 1, centre, Covariance.round(0.1))));
            assertThat((double) corrected[4]).isCloseTo(50 - 60 * time, within(0.001));
            if (sweep == 2) {
                assertThat((double) corrected[0]).isCloseTo(centre.x(), within(0.001));
            }
        }
    }
}
