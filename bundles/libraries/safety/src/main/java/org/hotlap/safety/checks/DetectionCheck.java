package org.hotlap.safety.checks;

import java.util.List;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Sighting;
import org.jspecify.annotations.Nullable;

/** Detections have to be finite, and few enough to track. */
public final class DetectionCheck {
    /** More objects in one scan are a flood, which the tracker is spared. */
    private static final int MOST_DETECTIONS = 200;

    private DetectionCheck() {}

    public static @Nullable Rejection check(List<Sighting> sightings) {
        for (var sighting : sightings) {
            if (sighting.detections().size() > MOST_DETECTIONS) {
                return Rejection.implausible(
                        "found %d objects in one scan", sighting.detections().size());
            }
            for (var detection : sighting.detections()) {
                if (!isSound(detection)) {
                    return Rejection.invalid("returned a detection that is not finite");
                }
            }
        }
        return null;
    }

    /** A plugin need not honour the API's null marks, and what it returns goes on to the tracker. */
    private static boolean isSound(Detection detection) {
        try {
            var motion = detection.motion();
            double sum = detection.score()
                    + detection.label().length()
                    + sum(detection.centre())
                    + OpponentCheck.sum(detection.covariance())
                    + detection.yaw().orElse(0)
                    + detection.id().orElse(0)
                    + (detection.size().isPresent() ? sum(detection.size().get()) : 0);
            if (motion.isPresent()) {
                sum += sum(motion.get().velocity())
                        + OpponentCheck.sum(motion.get().covariance())
                        + motion.get().yawRate().orElse(0);
            }
            return Double.isFinite(sum);
        } catch (NullPointerException incomplete) {
            return false;
        }
    }

    private static double sum(Vector vector) {
        return vector.x() + vector.y() + vector.z();
    }
}
