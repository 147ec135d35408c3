package org.hotlap.onnx;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.api.Settings;

/** A model that is loaded into ONNX Runtime. For one thread at a time. {@link Inference} opens one. */
public final class OnnxModel implements AutoCloseable {
    private final OrtEnvironment runtime = runtime();
    private final String origin;
    private final OrtSession session;
    private final List<Port> inputs;
    private final List<Port> outputs;
    private final Map<String, String> metadata;
    private final Map<String, InputBuffer> buffers = new HashMap<>();

    interface Loader {
        OrtSession load(OrtEnvironment runtime, OrtSession.SessionOptions options) throws OrtException;
    }

    OnnxModel(String origin, Settings settings, Loader loader) {
        this.origin = origin;
        try (var options = new OrtSession.SessionOptions()) {
            options.setIntraOpNumThreads(settings.get(Inference.THREADS));
            options.setInterOpNumThreads(1);
            options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
            addProvider(options, settings.get(Inference.PROVIDER));
            session = loader.load(runtime, options);
            inputs = ports(session.getInputInfo());
            outputs = ports(session.getOutputInfo());
            metadata = Map.copyOf(session.getMetadata().getCustomMetadata());
            session.getInputInfo().forEach((name, node) -> {
                if (node.getInfo() instanceof TensorInfo info) {
                    InputBuffer.of(info.type).ifPresent(buffer -> buffers.put(name, buffer));
                }
            });
        } catch (OrtException e) {
            throw new BadInputException(
                    origin + ": ONNX Runtime cannot load it: " + reason(e) + " Export it again.", e);
        }
    }

    public List<Port> inputs() {
        return inputs;
    }

    public List<Port> outputs() {
        return outputs;
    }

    /** An entry of the file's {@code metadata_props}. */
    public Optional<String> metadata(String key) {
        return Optional.ofNullable(metadata.get(key));
    }

    /** The outputs, in the order of their ports. */
    public List<Tensor> run(Map<Port, Tensor> given) {
        var tensors = new HashMap<String, OnnxTensor>();
        try {
            for (var input : given.entrySet()) {
                String name = input.getKey().name();
                var buffer = buffers.get(name);
                if (buffer == null) {
                    throw error(
                            "its input " + name + " takes neither floats nor 32- or 64-bit integers. Export it so.");
                }
                tensors.put(name, buffer.tensor(runtime, input.getValue()));
            }
            try (var result = session.run(tensors)) {
                return IntStream.range(0, result.size())
                        .mapToObj(i -> copy(result.get(i)))
                        .toList();
            }
        } catch (OrtException e) {
            throw error("it failed to run: " + reason(e) + " Check that the settings fit the model.");
        } finally {
            tensors.values().forEach(OnnxTensor::close);
        }
    }

    /** Says that this model cannot be used, and shows its tensors. */
    public BadInputException error(String causeAndRemedy) {
        return new BadInputException(origin + ": " + causeAndRemedy + " Its inputs: " + listed(inputs)
                + ". Its outputs: " + listed(outputs) + ".");
    }

    @Override
    public void close() {
        try {
            session.close();
        } catch (OrtException e) {
            throw new IllegalStateException(e);
        }
    }

    private Tensor copy(OnnxValue value) {
        var floats = value instanceof OnnxTensor tensor ? tensor.getFloatBuffer() : null;
        if (floats == null) {
            throw error("one of its outputs is not a tensor of floats. Export it without post-processing.");
        }
        long[] shape = ((TensorInfo) value.getInfo()).getShape();
        float[] values = new float[floats.remaining()];
        floats.get(values);
        return new Tensor(
                values, Arrays.stream(shape).mapToInt(Math::toIntExact).toArray());
    }

    private static OrtEnvironment runtime() {
        try {
            var runtime = OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
            runtime.setTelemetry(false);
            return runtime;
        } catch (OrtException | LinkageError e) {
            throw new MissingLibraryException("ONNX Runtime does not load: " + e + ". It runs on Linux (x86-64 and"
                    + " Arm64, with glibc), macOS on Arm and Windows, from a temporary folder that may hold programs."
                    + " Name one with HOTLAP_JAVA_OPTS=-Djava.io.tmpdir=DIR, or use the detector \"clusters\".");
        }
    }

    private static void addProvider(OrtSession.SessionOptions options, String provider) {
        try {
            switch (provider) {
                case "cuda" -> options.addCUDA();
                case "tensorrt" -> options.addTensorrt(0);
                case "coreml" -> options.addCoreML();
                default -> options.addCPU(true);
            }
        } catch (OrtException e) {
            throw new MissingLibraryException("The execution provider " + provider + " is not available: " + reason(e)
                    + " For cuda and tensorrt, install NVIDIA's libraries and build with"
                    + " \"mvn clean package -DskipTests -Donnxruntime.artifact=onnxruntime_gpu\". coreml needs macOS.");
        }
    }

    private static List<Port> ports(Map<String, NodeInfo> nodes) {
        return nodes.values().stream()
                .map(node -> new Port(
                        node.getName(),
                        node.getInfo() instanceof TensorInfo info
                                ? Arrays.stream(info.getShape()).boxed().toList()
                                : List.of()))
                .toList();
    }

    private static String listed(List<Port> ports) {
        return ports.stream().map(Port::toString).collect(Collectors.joining(", "));
    }

    private static String reason(OrtException e) {
        String said =
                String.valueOf(e.getMessage()).replaceFirst("(?s)^.*? - message: (Load model from .*? failed:)?", "");
        return said.replaceAll("\\s+", " ").strip().replaceFirst("\\.*$", ".");
    }
}
