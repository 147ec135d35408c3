package org.hotlap.clouds;

import static org.assertj.core.api.Assertions.assertThat;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.junit.jupiter.api.Test;

class DeskewTest {
    private static final Sensor LIDAR = new Sensor("lidar", Sensor.Kind.LIDAR, new Pose(1, 0, 0.8, 0, 0, 2), 0.05);

    @Test
    void aPostSeenAtThreeTimesFromABankedTurnIsOnePoint() {
        var post = new Vector(40, 12, 3);
        float[] offsets = {-0.025f, 0, 0.025f};
        float[] points = new float[offsets.length * Cloud.STRIDE];
        for (int i = 0; i < offsets.length; i++) {
            var seen = LIDAR.mount()
                    .transform()
                    .toInner(onCircle(offsets[i]).transform().toInner(post));
            System.arraycopy(new float[] {(float) seen.x(), (float) seen.y(), (float) seen.z()}, 0, points, 4 * i, 3);
        }
        float[] undone =
                Deskew.points(new Cloud(LIDAR, 0, points, offsets), new CarState(0, onCircle(0), 60, 0, 0.3, 0, 0, 0));
        var expected = onCircle(0).transform().toInner(post);
        for (int at = 0; at < undone.length; at += Cloud.STRIDE) {
            assertThat(Math.hypot(
                            expected.planDistance(new Vector(undone[at], undone[at + 1], 0)),
                            undone[at + 2] - expected.z()))
                    .isLessThan(0.01);
        }
    }

    /** At 60 m/s round 200 m, banked by 20°. */
    private static Pose onCircle(double time) {
        double turn = 0.3 * time;
        return new Pose(200 * Math.sin(turn), 200 * (1 - Math.cos(turn)), 0, -0.35, 0, turn);
    }
}
