package org.hotlap.perception.pointpillars.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.onnx.Inference;
import org.hotlap.onnx.OnnxModel;
import org.hotlap.onnx.Port;
import org.hotlap.onnx.Tensor;

/** Decodes CenterPoint's heat map, in which each cell proposes one box. */
final class CentreHead {
    private static final double USUAL_MIN_SCORE = 0.35;
    private static final String USUAL_CLASSES = "car truck bus bicycle pedestrian";
    private static final List<String> OUTPUTS = List.of("heatmap", "reg", "height", "dim", "rot");
    private static final List<Integer> LEAST_CHANNELS = List.of(1, 2, 1, 3, 2);

    private final PillarGrid grid;
    private final double minLogit;
    private final List<Integer> order;
    private final List<String> classes;
    private final double cellSize;
    private final boolean widthFirst;

    /** Recognises the head by its outputs for a probe input. */
    CentreHead(OnnxModel network, ModelConfig config, PillarGrid grid, List<Tensor> probe) {
        this.grid = grid;
        minLogit = Box.logit(Inference.minScore(config.settings(), config.network(), USUAL_MIN_SCORE));
        var names = network.outputs().stream().map(Port::name).toList();
        order = names.containsAll(OUTPUTS)
                ? OUTPUTS.stream().map(names::indexOf).toList()
                : IntStream.range(0, OUTPUTS.size()).boxed().toList();
        if (!isCentrePoint(probe)) {
            throw network.error("a CenterPoint head puts out heatmap, reg, height, dim and rot, with at least 1, 2, 1,"
                    + " 3 and 2 channels on one grid. Export it without post-processing.");
        }
        var heat = maps(probe).get(0);
        cellSize = grid.pillar() * grid.stride(network, heat.columns(), heat.rows());
        classes = config.classes(USUAL_CLASSES, heat.channels());
        widthFirst = config.settings().get(PointPillarsStrategy.BOX_CONVENTION).equals("autoware");
    }

    List<Box> decode(List<Tensor> outputs) {
        var maps = maps(outputs);
        var heat = maps.get(0);
        var boxes = new ArrayList<Box>();
        for (int cell = 0; cell < heat.cells(); cell++) {
            int label = heat.greatest(cell, 0, classes.size());
            if (heat.get(cell, label) >= minLogit) {
                boxes.add(box(maps, cell, classes.get(label), Box.score(heat.get(cell, label))));
            }
        }
        return boxes;
    }

    private Box box(List<FeatureMap> maps, int cell, String label, double score) {
        var offset = maps.get(1);
        var dimensions = maps.get(3);
        var rotation = maps.get(4);
        int column = cell % offset.columns();
        int row = cell / offset.columns();
        var centre = new Vector(
                grid.low().x() + cellSize * (column + (double) offset.get(cell, 0)),
                grid.low().y() + cellSize * (row + (double) offset.get(cell, 1)),
                maps.get(2).get(cell, 0));
        var size = new Vector(
                Math.exp(dimensions.get(cell, widthFirst ? 1 : 0)),
                Math.exp(dimensions.get(cell, widthFirst ? 0 : 1)),
                Math.exp(dimensions.get(cell, 2)));
        double angle = Math.atan2(rotation.get(cell, 0), rotation.get(cell, 1));
        return new Box(label, score, centre, size, widthFirst ? -angle - Math.PI / 2 : angle);
    }

    private boolean isCentrePoint(List<Tensor> outputs) {
        if (outputs.size() < OUTPUTS.size() || outputs.stream().anyMatch(output -> output.rank() != 4)) {
            return false;
        }
        var maps = maps(outputs);
        return IntStream.range(0, maps.size())
                .allMatch(i -> maps.get(i).fits(maps.get(0)) && maps.get(i).channels() >= LEAST_CHANNELS.get(i));
    }

    private List<FeatureMap> maps(List<Tensor> outputs) {
        return order.stream().map(i -> new FeatureMap(outputs.get(i), false)).toList();
    }
}
