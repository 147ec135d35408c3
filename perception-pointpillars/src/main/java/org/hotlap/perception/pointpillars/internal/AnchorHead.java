package org.hotlap.perception.pointpillars.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.onnx.Inference;
import org.hotlap.onnx.Port;
import org.hotlap.onnx.Tensor;

/** Decodes scores, box deltas and directions against the anchors that stand in each cell. */
final class AnchorHead {
    private static final double USUAL_MIN_SCORE = 0.1;
    private static final int DELTAS = 7;
    private static final int ANCHOR_NUMBERS = 4;
    private static final String CAR_M = "3.9 1.6 1.56 -1.78 ";
    private static final String PEOPLE_M = "0.8 0.6 1.73 -0.6 1.76 0.6 1.73 -0.6 ";
    private static final String USUAL_YAWS_RAD = "0 1.57";

    /** The frameworks, with their orders for KITTI and the yaw at which their two directions part. */
    private enum Framework {
        MMDETECTION3D("pedestrian cyclist car", PEOPLE_M + CAR_M, -Math.PI / 2),
        OPENPCDET("car pedestrian cyclist", CAR_M + PEOPLE_M, 0.78539);

        private final String classes;
        private final String anchors;
        private final double directionOffset;

        Framework(String classes, String anchors, double directionOffset) {
            this.classes = classes;
            this.anchors = anchors;
            this.directionOffset = directionOffset;
        }

        /** Where along an axis anchor i of n stands, from 0 to 1. */
        double place(int i, int n) {
            return this == OPENPCDET ? i / Math.max(1.0, n - 1) : (i + 0.5) / n;
        }
    }

    private record Maps(FeatureMap scores, FeatureMap deltas, FeatureMap directions) {}

    private final PillarGrid grid;
    private final double minLogit;
    private final List<Integer> order;
    private final Framework framework;
    private final List<String> classes;
    private final double[] sizes;
    private final double[] yaws;
    private final int anchors;

    /** Recognises the head by its outputs for a probe input. */
    AnchorHead(ModelConfig config, PillarGrid grid, List<Tensor> probe) {
        this.grid = grid;
        minLogit = Box.logit(Inference.minScore(config.settings(), config.network(), USUAL_MIN_SCORE));
        var network = config.network();
        if (probe.size() != 3 || probe.stream().anyMatch(output -> output.rank() != 4)) {
            throw network.error("an anchor head has three outputs of rank 4: scores, boxes and directions."
                    + " Export it without post-processing.");
        }
        order = order(network.outputs());
        boolean channelsLast =
                probe.stream().map(output -> output.size(3)).distinct().count() > 1;
        framework = channelsLast ? Framework.OPENPCDET : Framework.MMDETECTION3D;
        var maps = maps(probe);
        anchors = maps.directions.channels() / 2;
        if (anchors == 0
                || maps.deltas.channels() != DELTAS * anchors
                || maps.scores.channels() % anchors != 0
                || !maps.scores.fits(maps.deltas)
                || !maps.scores.fits(maps.directions)) {
            throw network.error("its outputs do not hold class scores, 7 box numbers and 2 directions for each"
                    + " anchor of one grid. Export a single head without velocities.");
        }
        grid.stride(network, maps.scores.columns(), maps.scores.rows());
        classes = config.classes(framework.classes, maps.scores.channels() / anchors);
        sizes = config.numbers(
                ModelConfig.ANCHORS, classes.size() == 1 ? CAR_M : framework.anchors, ANCHOR_NUMBERS, true);
        yaws = config.numbers(ModelConfig.ANCHOR_YAWS, USUAL_YAWS_RAD, 1, true);
        if (sizes.length / ANCHOR_NUMBERS * yaws.length != anchors) {
            throw network.error("it has " + anchors + " anchors in a cell, not " + sizes.length / ANCHOR_NUMBERS
                    + " sizes at " + yaws.length + " yaws. Set anchors_m and anchor_yaws_rad as it was trained.");
        }
    }

    List<Box> decode(List<Tensor> outputs) {
        var maps = maps(outputs);
        var boxes = new ArrayList<Box>();
        for (int cell = 0; cell < maps.scores.cells(); cell++) {
            for (int anchor = 0; anchor < anchors; anchor++) {
                int label = maps.scores.greatest(cell, anchor * classes.size(), classes.size());
                double logit = maps.scores.get(cell, anchor * classes.size() + label);
                if (logit >= minLogit) {
                    boxes.add(box(maps, cell, anchor, classes.get(label), Box.score(logit)));
                }
            }
        }
        return boxes;
    }

    private Box box(Maps maps, int cell, int anchor, String label, double score) {
        double[] t = IntStream.range(0, DELTAS)
                .mapToDouble(i -> maps.deltas.get(cell, anchor * DELTAS + i))
                .toArray();
        int at = anchor / yaws.length * ANCHOR_NUMBERS;
        var size = new Vector(sizes[at], sizes[at + 1], sizes[at + 2]);
        double diagonal = Math.hypot(size.x(), size.y());
        int columns = maps.scores.columns();
        var low = grid.low();
        var centre = new Vector(
                low.x() + (grid.high().x() - low.x()) * framework.place(cell % columns, columns) + t[0] * diagonal,
                low.y()
                        + (grid.high().y() - low.y()) * framework.place(cell / columns, maps.scores.rows())
                        + t[1] * diagonal,
                sizes[at + 3] + size.z() * (0.5 + t[2]));
        // The regression knows the yaw only to a half turn. The direction picks the half.
        double turned = yaws[anchor % yaws.length] + t[6] - framework.directionOffset;
        double halfTurns = maps.directions.greatest(cell, 2 * anchor, 2) - Math.floor(turned / Math.PI);
        return new Box(
                label,
                score,
                centre,
                new Vector(size.x() * Math.exp(t[3]), size.y() * Math.exp(t[4]), size.z() * Math.exp(t[5])),
                turned + framework.directionOffset + Math.PI * halfTurns);
    }

    private Maps maps(List<Tensor> outputs) {
        var maps = order.stream()
                .map(i -> new FeatureMap(outputs.get(i), framework == Framework.OPENPCDET))
                .toList();
        return new Maps(maps.get(0), maps.get(1), maps.get(2));
    }

    /** The outputs in the order scores, boxes, directions: by their names, or as they stand if those say nothing. */
    private static List<Integer> order(List<Port> outputs) {
        return Stream.of(0, 1, 2)
                .sorted(Comparator.comparingInt(i -> {
                    String name = outputs.get(i).name().toLowerCase(Locale.ROOT);
                    return name.contains("dir") ? 2 : name.contains("box") || name.contains("reg") ? 1 : 0;
                }))
                .toList();
    }
}
