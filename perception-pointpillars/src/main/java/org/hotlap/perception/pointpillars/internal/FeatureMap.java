package org.hotlap.perception.pointpillars.internal;

import org.hotlap.onnx.Tensor;

/** One output of a head: some channels for each cell of a grid, the cells counted row by row. */
record FeatureMap(Tensor tensor, boolean channelsLast) {
    int channels() {
        return tensor.size(channelsLast ? 3 : 1);
    }

    int rows() {
        return tensor.size(channelsLast ? 1 : 2);
    }

    int columns() {
        return tensor.size(channelsLast ? 2 : 3);
    }

    int cells() {
        return rows() * columns();
    }

    float get(int cell, int channel) {
        return tensor.values()[channelsLast ? cell * channels() + channel : channel * cells() + cell];
    }

    /** Which of some channels in a row is greatest, counted from the first of them. */
    int greatest(int cell, int first, int count) {
        int best = 0;
        for (int i = 1; i < count; i++) {
            best = get(cell, first + i) > get(cell, first + best) ? i : best;
        }
        return best;
    }

    boolean fits(FeatureMap other) {
        return rows() == other.rows() && columns() == other.columns();
    }
}
