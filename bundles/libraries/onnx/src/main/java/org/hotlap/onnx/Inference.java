package org.hotlap.onnx;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.files.Numerals;

/** The settings that every strategy with a network has, and the networks that they open. */
public final class Inference {
    public static final Setting<Path> MODEL = Setting.file("model", "An ONNX file to run instead of the shipped model");
    public static final Setting<String> PROVIDER = Setting.choice(
            "provider", List.of("cpu", "cuda", "tensorrt", "coreml"), "The execution provider of ONNX Runtime");
    public static final Setting<Integer> THREADS =
            Setting.count("threads", 1, 1, 64, "How many threads one inference may use");
    public static final Setting<Double> MIN_SCORE = Setting.number(
            "min_score", 0, 0, 1, "", "The least score of a box that is reported; 0 for the model's own");

    public static final Setting<Boolean> FILTER = Setting.flag(
            "filter", true, "Whether cars within our own body, or that cannot be on the road, are dropped");

    private Inference() {}

    /** The setting, or else the model's metadata {@code hotlap.min_score}, or else what is usual for its layout. */
    public static double minScore(Settings settings, OnnxModel network, double usual) {
        double chosen = settings.get(MIN_SCORE);
        return chosen > 0
                ? chosen
                : Numerals.parse(network.metadata("hotlap." + MIN_SCORE.name()).orElse(""), '.')
                        .orElse(usual);
    }

    /** The model that the settings name, or else the resource {@code model.onnx} of the given class's bundle. */
    public static OnnxModel open(Settings settings, Class<?> owner) {
        var file = settings.get(MODEL);
        if (!file.equals(MODEL.defaultValue())) {
            return open(settings, file);
        }
        try (var shipped = Objects.requireNonNull(owner.getResourceAsStream("/model.onnx"))) {
            byte[] bytes = shipped.readAllBytes();
            return new OnnxModel(
                    "the shipped model", settings, (runtime, options) -> runtime.createSession(bytes, options));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A model in a file, which may keep its weights in others beside it. */
    public static OnnxModel open(Settings settings, Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new BadInputException(file + ": there is no such file to read. Name an ONNX file.");
        }
        return new OnnxModel(
                file.toString(), settings, (runtime, options) -> runtime.createSession(file.toString(), options));
    }

    /** What is built on a network, which is closed if that fails. */
    public static <T> T closingOnFailure(OnnxModel network, Function<OnnxModel, T> build) {
        try {
            return build.apply(network);
        } catch (RuntimeException e) {
            network.close();
            throw e;
        }
    }
}
