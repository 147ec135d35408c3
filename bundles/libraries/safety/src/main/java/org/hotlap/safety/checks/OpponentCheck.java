package org.hotlap.safety.checks;

import java.util.List;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.jspecify.annotations.Nullable;

/** Opponents have to be finite, and few enough to plan among. */
public final class OpponentCheck {
    /** More would slow any planner. */
    private static final int MOST_OPPONENTS = 100;

    private OpponentCheck() {}

    public static @Nullable Rejection check(List<Opponent> opponents) {
        if (opponents.size() > MOST_OPPONENTS) {
            return Rejection.implausible("follows %d cars", opponents.size());
        }
        for (var other : opponents) {
            if (other.covariance() == null
                    || !Double.isFinite(other.x() + other.y() + other.yaw() + other.vx() + other.vy())
                    || !Double.isFinite(other.yawRate() + other.acceleration() + sum(other.covariance()))) {
                return Rejection.invalid("returned an opponent that is not finite");
            }
        }
        return null;
    }

    static double sum(Covariance covariance) {
        return covariance.xx() + covariance.xy() + covariance.yy();
    }
}
