package org.hotlap.perception.pointpillars.internal;

import org.hotlap.api.geometry.Vector;
import org.hotlap.onnx.OnnxModel;

/**
 * The space that a model sees, cut into columns along x and rows along y.
 *
 * @param pillar the side of a cell, in metres
 */
record PillarGrid(Vector low, Vector high, double pillar, int pointsPerPillar, int mostPillars) {
    int columns() {
        return (int) Math.round((high.x() - low.x()) / pillar);
    }

    int rows() {
        return (int) Math.round((high.y() - low.y()) / pillar);
    }

    /** How many pillars wide the cells of a head's output are. Refuses a head that was made for another grid. */
    int stride(OnnxModel head, int outputColumns, int outputRows) {
        int stride = Math.round((float) columns() / Math.max(1, outputColumns));
        if (stride < 1
                || Math.abs(outputColumns * stride - columns()) >= stride
                || Math.abs(outputRows * stride - rows()) >= stride) {
            throw head.error("its output of " + outputColumns + " by " + outputRows + " cells does not fit a grid of "
                    + columns() + " by " + rows() + " pillars. Set range_m and pillar_m as it was trained.");
        }
        return stride;
    }
}
