package org.hotlap.localization.map;

import java.util.List;
import org.hotlap.localization.filter.Rotation;
import org.hotlap.localization.filter.Vector3;

/**
 * Finds roughly how a LiDAR is turned from its calibration, without a map. Sweeps from different places fall on the same
 * surfaces only at the right yaw and pitch, and then fill the fewest cells. Roll does not show in this.
 */
public final class MountSearch {
    /** In metres. */
    private static final double CELL = 0.4;

    /** Each round tries so many steps to each side, of this angle at first and then half as much each time, in radians. */
    private static final int STEPS = 2;

    private static final double FIRST_STEP = Math.toRadians(1.6);
    private static final int ROUNDS = 5;
    private static final int MOST_SWEEPS = 100;

    private MountSearch() {}

    /** The turn about the car's axes, in radians, from thinned sweeps that follow each other some metres apart. */
    public static Vector3 turn(List<PosedSweep> sweeps) {
        var some = sweeps.subList(Math.max(0, sweeps.size() - MOST_SWEEPS), sweeps.size());
        var best = Vector3.ZERO;
        int fewest = cells(some, best);
        for (int round = 0; round < ROUNDS; round++) {
            for (var axis : List.of(Vector3.Y, Vector3.Z)) {
                var from = best;
                for (int step = -STEPS; step <= STEPS; step++) {
                    var turn = from.plus(axis.times(step * FIRST_STEP / (1 << round)));
                    int cells = step == 0 ? fewest : cells(some, turn);
                    if (cells < fewest) {
                        fewest = cells;
                        best = turn;
                    }
                }
            }
        }
        return best;
    }

    private static int cells(List<PosedSweep> sweeps, Vector3 turn) {
        var cells = new CellIndex();
        for (var posed : sweeps) {
            var toWorld = Rotation.about(turn).applyTo(posed.car()).transform();
            for (int i = 0; i < posed.sweep().size(); i++) {
                var point = toWorld.toOuter(posed.sweep().point(i));
                cells.add(CellIndex.key(point.x() / CELL, point.y() / CELL, point.z() / CELL + CellIndex.LEVEL));
            }
        }
        return cells.size();
    }
}
