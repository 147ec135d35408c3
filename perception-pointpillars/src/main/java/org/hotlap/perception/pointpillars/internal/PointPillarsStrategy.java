package org.hotlap.perception.pointpillars.internal;

import java.nio.file.Path;
import java.util.List;
import org.hotlap.api.Detector;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.onnx.Inference;
import org.osgi.service.component.annotations.Component;

/** Offers the detector {@code pointpillars}. */
@Component(service = Strategy.class)
public final class PointPillarsStrategy implements Strategy<Detector> {
    static final Setting<Double> MAX_OVERLAP = Setting.number(
            "max_overlap", 0.01, 0, 1, "", "Boxes of a class that overlap more, seen from above, are one object");
    static final Setting<Double> ORIGIN_HEIGHT = Setting.number(
            "origin_height_m",
            0,
            -10,
            10,
            "m",
            "How high above the road the model expects z = 0; unless it is set, 1.73 where KITTI's grid is assumed");

    static final Setting<Path> HEAD_MODEL =
            Setting.file("head_model", "The backbone and head, where the model is the encoder of a two-file export");
    static final Setting<String> BOX_CONVENTION = Setting.choice(
            "box_convention",
            List.of("autoware", "mmdet3d"),
            "Two-file exports: width first and yaw from the y axis, or length first and plain yaw");

    @Override
    public String name() {
        return "pointpillars";
    }

    @Override
    public Class<Detector> slot() {
        return Detector.class;
    }

    @Override
    public String summary() {
        return "Finds cars in LiDAR sweeps with a PointPillars network";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                Inference.MODEL,
                Inference.PROVIDER,
                Inference.THREADS,
                Inference.MIN_SCORE,
                Inference.FILTER,
                MAX_OVERLAP,
                ORIGIN_HEIGHT,
                ModelConfig.RANGE,
                ModelConfig.PILLAR,
                ModelConfig.POINTS_PER_PILLAR,
                ModelConfig.CLASSES,
                ModelConfig.ANCHORS,
                ModelConfig.ANCHOR_YAWS,
                HEAD_MODEL,
                BOX_CONVENTION);
    }

    @Override
    public Detector create(Setup setup, Settings settings) {
        return new PointPillars(PillarModel.open(settings), setup, settings);
    }
}
