package org.hotlap.perception.pointpillars.internal;

import java.util.List;
import java.util.Map;
import org.hotlap.api.Settings;
import org.hotlap.api.perception.Cloud;
import org.hotlap.onnx.Inference;
import org.hotlap.onnx.OnnxModel;
import org.hotlap.onnx.Port;
import org.hotlap.onnx.Tensor;

/** One file that takes raw pillars and ends in an anchor head, as mmdetection3d and OpenPCDet have it. */
final class AnchorModel implements PillarModel {
    private static final String KITTI_RANGE_M = "0 -39.68 -3 69.12 39.68 1";
    private static final String KITTI_PILLAR_M = "0.16";
    private static final double KITTI_ORIGIN_HEIGHT_M = 1.73;
    private static final int FEWEST_PILLARS = 2;
    private static final int CELL_NUMBERS = 4;

    private final OnnxModel network;
    private final PillarGrid grid;
    private final AnchorHead head;
    private final boolean fixedShape;
    private final double originHeight;

    AnchorModel(OnnxModel network, Settings settings) {
        this.network = network;
        if (input(3).size(2).orElse(Cloud.STRIDE) != Cloud.STRIDE
                || input(2).size(1).orElse(CELL_NUMBERS) != CELL_NUMBERS) {
            throw network.error("it has to take points as x, y, z and intensity, and cells as batch, z, y and x."
                    + " Export it with its pillar encoder inside.");
        }
        var config = new ModelConfig(network, settings);
        grid = config.grid(input(3), KITTI_RANGE_M, KITTI_PILLAR_M);
        originHeight = config.isStated(ModelConfig.RANGE) ? 0 : KITTI_ORIGIN_HEIGHT_M;
        // TensorRT builds its engine anew, for seconds, whenever a shape leaves the range that it has seen.
        fixedShape = settings.get(Inference.PROVIDER).equals("tensorrt");
        head = new AnchorHead(config, grid, run(Pillars.probe(grid)));
    }

    @Override
    public PillarGrid grid() {
        return grid;
    }

    @Override
    public double originHeight() {
        return originHeight;
    }

    @Override
    public List<Box> boxes(Pillars pillars) {
        return head.decode(run(pillars));
    }

    @Override
    public void close() {
        network.close();
    }

    /** A model with a fixed number of pillars gets the first one repeated, which changes nothing on its grid. */
    private List<Tensor> run(Pillars pillars) {
        int rows = input(3).size(0).orElse(fixedShape ? grid.mostPillars() : Math.max(FEWEST_PILLARS, pillars.size()));
        int perPillar = pillars.offset(1, 0);
        float[] points =
                rows == pillars.size() ? pillars.points() : pillars.points().clone();
        float[] counts = new float[rows];
        float[] cells = new float[rows * CELL_NUMBERS];
        for (int i = 0; i < rows; i++) {
            int pillar = i < pillars.size() ? i : 0;
            if (pillar != i) {
                System.arraycopy(points, 0, points, i * perPillar, perPillar);
            }
            counts[i] = pillars.count(pillar);
            cells[i * CELL_NUMBERS + 2] = pillars.row(pillar);
            cells[i * CELL_NUMBERS + 3] = pillars.column(pillar);
        }
        return network.run(Map.of(
                input(3), new Tensor(points, rows, grid.pointsPerPillar(), Cloud.STRIDE),
                input(1), new Tensor(counts, rows),
                input(2), new Tensor(cells, rows, CELL_NUMBERS)));
    }

    /** Exporters name the inputs as they like, but each has its own rank. */
    private Port input(int rank) {
        return network.inputs().stream()
                .filter(port -> port.rank() == rank)
                .findFirst()
                .orElseThrow();
    }
}
