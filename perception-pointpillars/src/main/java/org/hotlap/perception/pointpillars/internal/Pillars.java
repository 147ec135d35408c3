package org.hotlap.perception.pointpillars.internal;

import java.util.Arrays;
import org.hotlap.api.perception.Cloud;

/** A cloud sorted into the cells of a grid. It is filled anew for each sweep. */
final class Pillars {
    private static final int OUTSIDE = -1;

    private final PillarGrid grid;
    private final int columns;
    private final int[] pillarOfCell;
    private final int[] cells;
    private final int[] totals;
    private final int[] passed;
    private final int[] counts;
    private final float[] points;
    private int[] pillarOfPoint = new int[0];
    private int size;

    Pillars(PillarGrid grid) {
        this.grid = grid;
        columns = grid.columns();
        pillarOfCell = new int[columns * grid.rows()];
        Arrays.fill(pillarOfCell, OUTSIDE);
        cells = new int[grid.mostPillars()];
        totals = new int[cells.length];
        passed = new int[cells.length];
        counts = new int[cells.length];
        points = new float[cells.length * grid.pointsPerPillar() * Cloud.STRIDE];
    }

    /** Two points in two pillars, for trying a model out. OpenPCDet drops every axis of size 1. */
    static Pillars probe(PillarGrid grid) {
        var pillars = new Pillars(grid);
        var low = grid.low();
        var high = grid.high();
        float x = (float) (low.x() + high.x()) / 2;
        float y = (float) (low.y() + high.y()) / 2;
        float z = (float) (low.z() + high.z()) / 2;
        pillars.fill(new float[] {x, y, z, 0, (float) (x - grid.pillar()), y, z, 0}, 0);
        return pillars;
    }

    /** Takes the points that are finite and in range, lowered by a height. */
    void fill(float[] cloud, float lowered) {
        clear();
        int count = cloud.length / Cloud.STRIDE;
        pillarOfPoint = pillarOfPoint.length < count ? new int[count] : pillarOfPoint;
        for (int i = 0; i < count; i++) {
            int at = i * Cloud.STRIDE;
            pillarOfPoint[i] = enter(cloud[at], cloud[at + 1], cloud[at + 2] - lowered);
        }
        for (int i = 0; i < count; i++) {
            if (pillarOfPoint[i] != OUTSIDE && isKept(pillarOfPoint[i])) {
                int from = i * Cloud.STRIDE;
                int to = offset(pillarOfPoint[i], counts[pillarOfPoint[i]]++);
                points[to] = cloud[from];
                points[to + 1] = cloud[from + 1];
                points[to + 2] = cloud[from + 2] - lowered;
                points[to + 3] = Float.isFinite(cloud[from + 3]) ? cloud[from + 3] : 0;
            }
        }
    }

    int size() {
        return size;
    }

    int column(int pillar) {
        return cells[pillar] % columns;
    }

    int row(int pillar) {
        return cells[pillar] / columns;
    }

    int count(int pillar) {
        return counts[pillar];
    }

    /** The x, y, z and intensity of each slot of each pillar; zero in those that are unused. */
    float[] points() {
        return points;
    }

    int offset(int pillar, int slot) {
        return (pillar * grid.pointsPerPillar() + slot) * Cloud.STRIDE;
    }

    private void clear() {
        for (int pillar = 0; pillar < size; pillar++) {
            pillarOfCell[cells[pillar]] = OUTSIDE;
            totals[pillar] = 0;
            passed[pillar] = 0;
            counts[pillar] = 0;
        }
        Arrays.fill(points, 0, offset(size, 0), 0);
        size = 0;
    }

    private int enter(float x, float y, float z) {
        double column = (x - grid.low().x()) / grid.pillar();
        double row = (y - grid.low().y()) / grid.pillar();
        boolean inRange =
                column >= 0 && column < columns && row >= 0 && z >= grid.low().z();
        if (!(inRange && row * columns < pillarOfCell.length && z < grid.high().z())) {
            return OUTSIDE;
        }
        int cell = ((int) row) * columns + (int) column;
        if (pillarOfCell[cell] == OUTSIDE && size < cells.length) {
            cells[size] = cell;
            pillarOfCell[cell] = size++;
        }
        int pillar = pillarOfCell[cell];
        if (pillar != OUTSIDE) {
            totals[pillar]++;
        }
        return pillar;
    }

    /** A crowded pillar keeps points at even steps. Its first few would all come from one side of it. */
    private boolean isKept(int pillar) {
        // Slot j of K takes point ⌊j n / K⌋ of n.
        int slots = Math.min(totals[pillar], grid.pointsPerPillar());
        return (long) counts[pillar] * totals[pillar] < (long) ++passed[pillar] * slots;
    }
}
