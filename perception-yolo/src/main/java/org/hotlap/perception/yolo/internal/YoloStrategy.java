package org.hotlap.perception.yolo.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Detector;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.onnx.Inference;
import org.osgi.service.component.annotations.Component;

/** Offers the detector {@code yolo}. */
@Component(service = Strategy.class)
public final class YoloStrategy implements Strategy<Detector> {
    static final Setting<Double> MAX_OVERLAP =
            Setting.number("max_overlap", 0.45, 0, 1, "", "Boxes of a class that overlap more are one object");
    static final Setting<String> CAMERAS = Setting.text(
            "cameras", "all", "Reads the cameras whose names hold one of these words, such as front; or all");
    static final Setting<Double> CAR_HEIGHT =
            Setting.number("car_height_m", 1.15, 0.1, 5, "m", "The height of the other cars, which gives their range");
    static final Setting<String> CAR_CLASS = Setting.text("car_class", "car", "The model's name for a race car");
    static final Setting<Integer> INPUT_SIZE = Setting.count(
            "input_px", 640, 32, Letterbox.LONGEST_SIDE_PX, "The side of the input, for a model that leaves it open");

    @Override
    public String name() {
        return "yolo";
    }

    @Override
    public Class<Detector> slot() {
        return Detector.class;
    }

    @Override
    public String summary() {
        return "Finds cars in camera images with a YOLO network, and their range from their known height";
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
                CAMERAS,
                CAR_HEIGHT,
                CAR_CLASS,
                INPUT_SIZE);
    }

    @Override
    public Detector create(Setup setup, Settings settings) {
        var cameras = cameras(setup.sensors(), settings.get(CAMERAS));

        return Inference.closingOnFailure(
                Inference.open(settings, YoloStrategy.class), network -> new Yolo(network, cameras, setup, settings));
    }

    private static Predicate<Sensor> cameras(List<Sensor> sensors, String choice) {
        Predicate<Sensor> calibrated =
                sensor -> sensor.kind() == Sensor.Kind.CAMERA && sensor.lens().isPresent();
        var words = List.of(choice.strip().toLowerCase(Locale.ROOT).split("[\\s,;]+", -1));
        if (words.contains("all")) {
            return calibrated;
        }
        var names = sensors.stream().filter(calibrated).map(Sensor::name).toList();
        for (String word : words) {
            if (names.stream().noneMatch(name -> holds(name, word))) {
                throw new BadInputException("cameras: no camera has \"" + word
                        + "\" in its name. Use all, or a part of: " + String.join(", ", names) + ".");
            }
        }
        return calibrated.and(sensor -> words.stream().anyMatch(word -> holds(sensor.name(), word)));
    }

    private static boolean holds(String name, String word) {
        return !word.isEmpty() && name.toLowerCase(Locale.ROOT).contains(word);
    }
}
