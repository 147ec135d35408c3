package org.hotlap.itests.perception;

import static org.assertj.core.api.Assertions.assertThat;

import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.clouds.BodyMask;
import org.hotlap.clouds.RoadFilter;
import org.junit.jupiter.api.Test;

/** What detectors leave out: the car's own body, and cars that cannot be on the road. */
class DetectionMasksTest {
    private static final Track TRACK = StagedScenes.TRACK;

    @Test
    void ourOwnNoseIsMaskedAndACarAlongsideIsNot() {
        var mask = new BodyMask(StagedScenes.CAR.body());
        var lidar = new Sensor("lidar", Sensor.Kind.LIDAR, new Pose(1, 0, 0.8, 0, 0, 0), 0.05);
        var masked = mask.applied(
                new Cloud(lidar, 0, new float[] {1.4f, 0, -0.5f, 0, 0, 1.3f, -0.5f, 0}, new float[] {0.01f, 0.02f}));
        assertThat(masked.points()).containsExactly(0, 1.3f, -0.5f, 0);
        assertThat(masked.timeOffsets()).containsExactly(0.02f);
        assertThat(mask.overlaps(new Vector(3, 0.2, 0))).isTrue();
        assertThat(mask.overlaps(new Vector(4.9, 0, 0))).isFalse();
        assertThat(mask.overlaps(new Vector(0, 1.93, 0))).isFalse();
    }

    @Test
    void aCarOnTheRoadIsAllowedAllRoundTheLapAndOneInTheAirOrTheStandsIsNot() {
        var filter = new RoadFilter(TRACK);
        for (double s = 0; s < TRACK.length(); s += 50) {
            var own = new CarState(0, TRACK.poseAt(s, 0, TRACK.heading(s)), 0, 0, 0, 0, 0, 0.05);
            var frame = own.pose().transform();
            var near = frame.toInner(TRACK.toWorld(s + 40, 0));
            assertThat(filter.allows(car(frame.toInner(TRACK.toWorld(s + 150, 0)), 0.55), own))
                    .isTrue();
            assertThat(filter.allows(car(near, 16), own)).isFalse();
            assertThat(filter.allows(car(frame.toInner(TRACK.toWorld(s + 40, -25)), 0.55), own))
                    .isFalse();
        }
    }

    private static Detection car(Vector foot, double above) {
        return Detection.of(Detection.CAR, 1, new Vector(foot.x(), foot.y(), foot.z() + above), Covariance.round(0.2));
    }
}
