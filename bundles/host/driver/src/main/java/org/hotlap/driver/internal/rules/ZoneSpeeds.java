package org.hotlap.driver.internal.rules;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.Setup;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.GripTable;
import org.hotlap.driving.lanes.SpeedCeiling;
import org.hotlap.slots.journal.Zone;
import org.jspecify.annotations.Nullable;

/** Turns the speeds of the zones and of a line file into one limit for the present, which any planner obeys in time. */
final class ZoneSpeeds {
    /** Slowing for a zone takes this part of the braking that the line leaves, within these bounds in m/s². */
    private static final double BRAKING_USE = 0.3;

    private static final double GENTLEST = 1;
    private static final double HARDEST = 5;

    /** The grip that this braking is worked out for, which a car that is still learning has too. */
    private static final double GRIP = 0.8;

    /** A limit is given this many seconds early, for the planner and the brakes to answer. */
    private static final double LEAD = 0.6;

    /** No car is this fast, in m/s. */
    private static final double UNLIMITED = 200;

    private final LineLimits line;
    private final DoubleUnaryOperator lineSpeed;
    private @Nullable SpeedCeiling ceiling;

    ZoneSpeeds(Setup setup, DoubleUnaryOperator lineSpeed) {
        this.lineSpeed = lineSpeed;
        line = new LineLimits(setup.track(), setup.line(), setup.car());
    }

    void setZones(List<Zone> zones) {
        var limiting =
                zones.stream().filter(zone -> zone.speedLimitMps() != null).toList();
        ceiling = limiting.isEmpty()
                ? null
                : line.ceiling(
                        new SpeedCeiling.Model() {
                            @Override
                            public double cornerSpeed(int i, double grip) {
                                double most = UNLIMITED;
                                for (var zone : limiting) {
                                    var limit = zone.speedLimitMps();
                                    most = limit != null && zone.overlaps((i - 1) * line.step(), (i + 1) * line.step())
                                            ? Math.min(most, limit)
                                            : most;
                                }
                                return most;
                            }

                            @Override
                            public double speedBefore(int i, double after, double grip) {
                                return GripTable.reach(
                                        after,
                                        line.step(),
                                        Maths.clamp(BRAKING_USE * line.braking(i, after, grip), GENTLEST, HARDEST));
                            }
                        },
                        GRIP);
    }

    /** In m/s; infinite far from any zone. */
    double limit(double s, double speed) {
        double limit = ceiling == null ? UNLIMITED : Math.min(ceiling.at(s), ceiling.at(s + LEAD * speed));
        limit = Math.min(limit, Math.min(lineSpeed.applyAsDouble(s), lineSpeed.applyAsDouble(s + LEAD * speed)));
        return limit < UNLIMITED / 2 ? limit : Double.POSITIVE_INFINITY;
    }
}
