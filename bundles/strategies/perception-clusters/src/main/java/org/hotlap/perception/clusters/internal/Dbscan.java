package org.hotlap.perception.clusters.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Density-based clustering. A neighbourhood is an ellipse that is long along the road, where a car seen from behind has
 * gaps, and narrow across it, where two cars may be a metre apart.
 */
record Dbscan(double reachAlong, double reachAcross, int minPoints) {
    /** The same with a third of the reach along the road and half of it across. */
    Dbscan finer() {
        return new Dbscan(reachAlong / 3, reachAcross / 2, minPoints);
    }

    List<List<PointColumn>> clusters(List<PointColumn> columns) {
        var cells = new HashMap<Long, List<Integer>>();
        for (int i = 0; i < columns.size(); i++) {
            cells.computeIfAbsent(cell(columns.get(i), 0, 0), key -> new ArrayList<>())
                    .add(i);
        }
        var clusters = new ArrayList<List<PointColumn>>();
        var claimed = new BitSet();
        for (int seed = 0; seed < columns.size(); seed++) {
            if (!claimed.get(seed)) {
                var cluster = grow(seed, columns, cells, claimed);
                if (!cluster.isEmpty()) {
                    clusters.add(cluster);
                }
            }
        }
        return clusters;
    }

    /** All that can be reached from a seed through core points. It is empty if the seed is none. */
    private List<PointColumn> grow(
            int seed, List<PointColumn> columns, Map<Long, List<Integer>> cells, BitSet claimed) {
        var cluster = new ArrayList<PointColumn>();
        var open = new ArrayDeque<>(List.of(seed));
        var unclaimed = new ArrayList<Integer>();
        while (!open.isEmpty()) {
            var centre = columns.get(open.removeFirst());
            int points = 0;
            unclaimed.clear();
            for (int around = 0; around < 9; around++) {
                for (int other : cells.getOrDefault(cell(centre, around / 3 - 1, around % 3 - 1), List.of())) {
                    if ((points < minPoints || !claimed.get(other)) && neighbours(centre, columns.get(other))) {
                        points += columns.get(other).points();
                        if (!claimed.get(other)) {
                            unclaimed.add(other);
                        }
                    }
                }
            }
            if (points >= minPoints) {
                for (int other : unclaimed) {
                    claimed.set(other);
                    cluster.add(columns.get(other));
                    open.add(other);
                }
            }
        }
        return cluster;
    }

    private boolean neighbours(PointColumn one, PointColumn other) {
        double along = (one.along() - other.along()) / reachAlong;
        double across = (one.across() - other.across()) / reachAcross;
        return along * along + across * across <= 1;
    }

    private long cell(PointColumn column, int ahead, int left) {
        return PointColumn.cell(column.along() / reachAlong + ahead, column.across() / reachAcross + left);
    }
}
