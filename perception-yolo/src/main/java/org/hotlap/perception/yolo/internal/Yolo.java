package org.hotlap.perception.yolo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hotlap.api.Detector;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.clouds.BodyMask;
import org.hotlap.clouds.RoadFilter;
import org.hotlap.onnx.Inference;
import org.hotlap.onnx.NonMaximumSuppression;
import org.hotlap.onnx.OnnxModel;
import org.hotlap.onnx.Tensor;

/** From an image to cars: letterbox, inference, decoding, suppression, ranging and filtering. */
final class Yolo implements Detector {
    private static final int COLOURS = 3;
    private static final double USUAL_MIN_SCORE = 0.25;

    private final OnnxModel network;
    private final Predicate<Sensor> cameras;
    private final RangeEstimator rangeEstimator;
    private final BodyMask body;
    private final RoadFilter road;
    private final boolean filter;
    private final Letterbox letterbox;
    private final YoloHead head;
    private final double minScore;
    private final double maxOverlap;
    private final String carClass;

    Yolo(OnnxModel network, Predicate<Sensor> cameras, Setup setup, Settings settings) {
        this.network = network;
        this.cameras = cameras;
        rangeEstimator = new RangeEstimator(setup.track(), setup.car().body(), settings.get(YoloStrategy.CAR_HEIGHT));
        body = new BodyMask(setup.car().body());
        road = new RoadFilter(setup.track());
        filter = settings.get(Inference.FILTER);
        minScore = Inference.minScore(settings, network, USUAL_MIN_SCORE);
        maxOverlap = settings.get(YoloStrategy.MAX_OVERLAP);

        letterbox = letterbox(network, settings.get(YoloStrategy.INPUT_SIZE));
        head = new YoloHead(network, letterbox.tensor(), run());
        carClass = carClass(network, head.labels(), settings.get(YoloStrategy.CAR_CLASS));
    }

    /** The tracker drops every other label, so a model without this one would report no opponents. Ultralytics calls a lone class "item". */
    private static String carClass(OnnxModel network, List<String> labels, String named) {
        if (labels.size() == 1) {
            return labels.get(0);
        }
        if (!labels.isEmpty() && labels.stream().noneMatch(named::equalsIgnoreCase)) {
            throw network.error(
                    "it has no class \"" + named + "\". Set car_class to one of " + String.join(", ", labels) + ".");
        }
        return named;
    }

    @Override
    public boolean reads(Sensor sensor) {
        return cameras.test(sensor);
    }

    @Override
    public List<Detection> detect(Frame frame) {
        if (!(frame.scan() instanceof Image image) || image.width() < 1 || image.height() < 1) {
            return List.of();
        }
        var placement = letterbox.fill(image);
        var detections = new ArrayList<Detection>();
        for (var proposal :
                NonMaximumSuppression.best(head.decode(run().get(0), minScore), Proposal::score, this::same)) {
            var box = placement.toImage(proposal.box());
            if (box.width() > 0 && box.height() > 0) {
                String label = proposal.label().equalsIgnoreCase(carClass) ? Detection.CAR : proposal.label();
                var fix = rangeEstimator.locate(box, image, frame.car());
                detections.add(Detection.of(label, proposal.score(), fix.centre(), fix.covariance())
                        .withPixels(box));
            }
        }
        if (filter) {
            // Range is coarse, so only a car whose centre is within our outline is taken for our own.
            detections.removeIf(
                    found -> body.covers(found.centre().x(), found.centre().y()) || !road.allows(found, frame.car()));
        }
        return detections;
    }

    @Override
    public void close() {
        network.close();
    }

    private List<Tensor> run() {
        return network.run(Map.of(network.inputs().get(0), letterbox.tensor()));
    }

    private boolean same(Proposal one, Proposal other) {
        return one.label().equals(other.label()) && one.box().overlap(other.box()) > maxOverlap;
    }

    private static Letterbox letterbox(OnnxModel network, int openSize) {
        var inputs = network.inputs();
        if (inputs.size() != 1
                || inputs.get(0).rank() != 4
                || inputs.get(0).size(0).orElse(1) != 1
                || inputs.get(0).size(1).orElse(COLOURS) != COLOURS) {
            throw network.error("a YOLO model takes one image, as [1,3,height,width]. Export it with a batch of 1.");
        }
        int height = inputs.get(0).size(2).orElse(openSize);
        int width = inputs.get(0).size(3).orElse(openSize);
        if (Math.min(width, height) < 1 || Math.max(width, height) > Letterbox.LONGEST_SIDE_PX) {
            throw network.error(
                    "a side of its input may have 1 to " + Letterbox.LONGEST_SIDE_PX + " pixels. Export it smaller.");
        }
        return new Letterbox(width, height);
    }
}
