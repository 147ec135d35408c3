package org.hotlap.perception.pointpillars.internal;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.hotlap.api.Settings;
import org.hotlap.onnx.Inference;
import org.hotlap.onnx.OnnxModel;
import org.hotlap.onnx.Port;
import org.hotlap.onnx.Tensor;

/** Autoware's two files: a pillar encoder, and a backbone that ends in a CenterPoint head. */
final class CentreModel implements PillarModel {
    private static final String USUAL_RANGE_M = "-76.8 -76.8 -4 76.8 76.8 6";
    private static final String USUAL_PILLAR_M = "0.32";
    private static final String ENCODER_NAME = "voxel_encoder";
    private static final String HEAD_NAME = "backbone_neck_head";
    private static final int MOST_CANVAS_VALUES = 1 << 26;

    // Nine features are x, y, z, time lag, three offsets from the mean and two from the cell's centre. The tenth is the
    // offset from the centre in z, and with eleven the intensity comes before the time lag.
    private static final int FEWEST_FEATURES = 9;
    private static final int FEATURES_WITH_INTENSITY = 11;
    private static final float FULL_INTENSITY = 255;

    private final OnnxModel encoder;
    private final OnnxModel backbone;
    private final PillarGrid grid;
    private final int features;
    private final CentreHead head;

    private CentreModel(OnnxModel encoder, OnnxModel backbone, Settings settings) {
        this.encoder = encoder;
        this.backbone = backbone;
        features = input().size(2).orElse(FEWEST_FEATURES);
        if (features < FEWEST_FEATURES || features > FEATURES_WITH_INTENSITY) {
            throw encoder.error("an encoder takes 9, 10 or 11 features for each point. Export it with one of those.");
        }
        if (backbone.inputs().size() != 1 || backbone.inputs().get(0).rank() != 4) {
            throw backbone.error("a head_model takes one grid of features, [1,E,rows,columns]. Name that file.");
        }
        var config = new ModelConfig(encoder, settings);
        grid = config.grid(input(), USUAL_RANGE_M, USUAL_PILLAR_M);
        head = new CentreHead(backbone, config, grid, run(Pillars.probe(grid)));
    }

    /** Without the setting, the head is looked for beside the encoder, under Autoware's name for it. */
    static CentreModel open(OnnxModel encoder, Settings settings) {
        var file = settings.get(PointPillarsStrategy.HEAD_MODEL);
        if (file.equals(PointPillarsStrategy.HEAD_MODEL.defaultValue())) {
            var own = settings.get(Inference.MODEL);
            file = own.resolveSibling(String.valueOf(own.getFileName()).replace(ENCODER_NAME, HEAD_NAME));
            if (file.equals(own) || !Files.exists(file)) {
                throw encoder.error("this is the encoder of a two-file export. Name the other file in head_model.");
            }
        }
        return Inference.closingOnFailure(
                Inference.open(settings, file), backbone -> new CentreModel(encoder, backbone, settings));
    }

    @Override
    public PillarGrid grid() {
        return grid;
    }

    @Override
    public List<Box> boxes(Pillars pillars) {
        return head.decode(run(pillars));
    }

    @Override
    public void close() {
        encoder.close();
        backbone.close();
    }

    private Port input() {
        return encoder.inputs().get(0);
    }

    private List<Tensor> run(Pillars pillars) {
        int rows = input().size(0).orElse(pillars.size());
        float[] decorated = new float[rows * grid.pointsPerPillar() * features];
        for (int pillar = 0; pillar < pillars.size(); pillar++) {
            decorate(pillars, pillar, decorated);
        }
        var encoded = encoder.run(Map.of(input(), new Tensor(decorated, rows, grid.pointsPerPillar(), features)));
        return backbone.run(
                Map.of(backbone.inputs().get(0), scatter(pillars, encoded.get(0).values(), rows)));
    }

    private void decorate(Pillars pillars, int pillar, float[] out) {
        float[] points = pillars.points();
        double[] mean = new double[3];
        for (int i = 0; i < pillars.count(pillar) * 3; i++) {
            mean[i % 3] += (double) points[pillars.offset(pillar, i / 3) + i % 3] / pillars.count(pillar);
        }
        double[] centre = {
            grid.low().x() + (pillars.column(pillar) + 0.5) * grid.pillar(),
            grid.low().y() + (pillars.row(pillar) + 0.5) * grid.pillar(),
            (grid.low().z() + grid.high().z()) / 2
        };
        int own = features == FEATURES_WITH_INTENSITY ? 5 : 4;
        for (int slot = 0; slot < pillars.count(pillar); slot++) {
            int from = pillars.offset(pillar, slot);
            int to = (pillar * grid.pointsPerPillar() + slot) * features;
            out[to + 3] = features == FEATURES_WITH_INTENSITY ? points[from + 3] * FULL_INTENSITY : 0;
            for (int axis = 0; axis < 3; axis++) {
                out[to + axis] = points[from + axis];
                out[to + own + axis] = (float) (points[from + axis] - mean[axis]);
                if (own + 3 + axis < features) {
                    out[to + own + 3 + axis] = (float) (points[from + axis] - centre[axis]);
                }
            }
        }
    }

    private Tensor scatter(Pillars pillars, float[] encoded, int rows) {
        int channels = encoded.length / rows;
        int cells = grid.rows() * grid.columns();
        if ((long) channels * cells > MOST_CANVAS_VALUES) {
            throw encoder.error("its features on this grid pass 256 MiB. Set a smaller range_m or larger pillar_m.");
        }
        float[] canvas = new float[channels * cells];
        for (int pillar = 0; pillar < pillars.size(); pillar++) {
            int cell = pillars.row(pillar) * grid.columns() + pillars.column(pillar);
            for (int channel = 0; channel < channels; channel++) {
                canvas[channel * cells + cell] = encoded[pillar * channels + channel];
            }
        }
        return new Tensor(canvas, 1, channels, grid.rows(), grid.columns());
    }
}
