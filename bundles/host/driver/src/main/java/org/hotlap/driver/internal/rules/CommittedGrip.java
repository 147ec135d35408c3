package org.hotlap.driver.internal.rules;

import java.util.Arrays;
import java.util.List;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Shared;
import org.hotlap.driving.lanes.GripTable;
import org.hotlap.driving.lanes.SpeedCeiling;

/** The least grip with which a car on the race line still makes the turns ahead, from its present speed. */
final class CommittedGrip {
    private static final double[] LEVELS = {0.45, 0.7, 0.95, 1.25};

    /** A planner is taken to use this part of the grip that it is given. */
    private static final double PLANNERS_USE = 0.88;

    /** Less grip must not call for sudden hard braking, least of all in a turn, so only this part of the braking is counted on. */
    private static final double BRAKING_USE = 0.5;

    private static final Shared<Key, CommittedGrip> ALL = new Shared<>(CommittedGrip::new);

    private record Key(Track track, Line line, Car car) {}

    private final List<SpeedCeiling> ceilings;

    private CommittedGrip(Key key) {
        var limits = new LineLimits(key.track, key.line, key.car);
        var gently = new SpeedCeiling.Model() {
            @Override
            public double cornerSpeed(int i, double grip) {
                return limits.cornerSpeed(i, grip);
            }

            @Override
            public double speedBefore(int i, double after, double grip) {
                return GripTable.reach(after, limits.step(), BRAKING_USE * limits.braking(i, after, grip));
            }
        };
        ceilings = Arrays.stream(LEVELS)
                .mapToObj(level -> limits.ceiling(gently, level * PLANNERS_USE))
                .toList();
    }

    static CommittedGrip of(Setup setup) {
        return ALL.of(new Key(setup.track(), setup.line(), setup.car()));
    }

    /** The square of a ceiling is about linear in the grip. */
    double at(double s, double speed) {
        double below = 0;
        for (int i = 0; i < LEVELS.length; i++) {
            double above = Math.pow(ceilings.get(i).at(s), 2);
            if (speed * speed <= above) {
                double from = i == 0 ? 0 : LEVELS[i - 1];
                return from + (LEVELS[i] - from) * (speed * speed - below) / (above - below);
            }
            below = above;
        }
        return Double.POSITIVE_INFINITY;
    }
}
