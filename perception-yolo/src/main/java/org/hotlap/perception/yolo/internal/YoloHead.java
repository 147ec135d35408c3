package org.hotlap.perception.yolo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hotlap.api.perception.Detection;
import org.hotlap.onnx.OnnxModel;
import org.hotlap.onnx.Tensor;

/** Tells the YOLO generations apart by the shape of their output, and decodes it. */
final class YoloHead {
    private static final int BOX_NUMBERS = 4;
    private static final int V5_ANCHORS = 3;
    private static final int END_TO_END_NUMBERS = 6;

    /** The strides of the usual models, of those with a coarser head too (P6) and of those with a finer one (P2). */
    private static final List<List<Integer>> STRIDES =
            List.of(List.of(8, 16, 32), List.of(8, 16, 32, 64), List.of(4, 8, 16, 32));

    private enum Layout {
        /** [1, N, 5 + classes]: centre, size, objectness and class scores. */
        V5,
        /** [1, 4 + classes, N]: centre, size and class scores. YOLO11 has it too. */
        V8,
        /** [1, N, 6]: two corners, a score and a class, as in YOLOv10. */
        END_TO_END
    }

    private final Layout layout;
    private final List<String> names;
    private final int classes;

    /** Recognises the head by its outputs for a probe input. */
    YoloHead(OnnxModel network, Tensor input, List<Tensor> probe) {
        String task = network.metadata("task").orElse("detect");
        if (!task.equals("detect") || probe.stream().filter(o -> o.rank() != 5).count() != 1) {
            throw network.error("only detection is supported, not " + (task.equals("detect") ? "segmentation" : task)
                    + " or another task with more outputs. Export a detection model.");
        }
        var output = probe.get(0);
        names = ClassNames.parse(network.metadata("names").orElse(""));
        layout = recognise(output, input, names.size())
                .orElseThrow(() -> network.error("its output " + output + " is neither YOLOv5's [1,N,5+classes] nor"
                        + " YOLOv8's [1,4+classes,N] nor the end-to-end [1,N,6] for this input. Export one of those."));
        classes = switch (layout) {
            case V5 -> output.size(2) - BOX_NUMBERS - 1;
            case V8 -> output.size(1) - BOX_NUMBERS;
            case END_TO_END -> names.size();
        };
        if (!names.isEmpty() && names.size() != classes) {
            throw network.error("its metadata names " + names.size() + " classes, but its output has room for "
                    + classes + ". Export a plain detection model.");
        }
    }

    List<Proposal> decode(Tensor output, double minScore) {
        int count = output.size(layout == Layout.V8 ? 2 : 1);
        int nextCandidate = layout == Layout.V8 ? 1 : output.size(2);
        int nextNumber = layout == Layout.V8 ? count : 1;
        var proposals = new ArrayList<Proposal>();
        for (int i = 0; i < count; i++) {
            var candidate = new Candidate(output.values(), i * nextCandidate, nextNumber);
            if (layout == Layout.V8 || candidate.get(BOX_NUMBERS) >= minScore) {
                propose(candidate, minScore).ifPresent(proposals::add);
            }
        }
        return proposals;
    }

    private record Candidate(float[] values, int start, int step) {
        double get(int number) {
            return values[start + number * step];
        }
    }

    private Optional<Proposal> propose(Candidate c, double minScore) {
        if (layout == Layout.END_TO_END) {
            var box = new Detection.Pixels(c.get(0), c.get(1), c.get(2), c.get(3));
            return Optional.of(new Proposal(name((int) c.get(BOX_NUMBERS + 1)), c.get(BOX_NUMBERS), box));
        }
        int first = layout == Layout.V5 ? BOX_NUMBERS + 1 : BOX_NUMBERS;
        int best = 0;
        for (int i = 1; i < classes; i++) {
            best = c.get(first + i) > c.get(first + best) ? i : best;
        }
        double score = c.get(first + best) * (layout == Layout.V5 ? c.get(BOX_NUMBERS) : 1);
        if (score >= minScore) {
            var box = new Detection.Pixels(
                    c.get(0) - c.get(2) / 2, c.get(1) - c.get(3) / 2, c.get(0) + c.get(2) / 2, c.get(1) + c.get(3) / 2);
            return Optional.of(new Proposal(name(best), score, box));
        }
        return Optional.empty();
    }

    /** The labels that it can give; none if it does not say how many. */
    List<String> labels() {
        return IntStream.range(0, classes).mapToObj(this::name).toList();
    }

    /** A model with one class and no name for it finds cars. */
    private String name(int index) {
        if (index >= 0 && index < names.size()) {
            return names.get(index);
        }
        return classes == 1 ? Detection.CAR : "class" + index;
    }

    /** The number of candidates decides, which follows from the input's size; failing that, the number of names. */
    private static Optional<Layout> recognise(Tensor output, Tensor input, int named) {
        if (output.rank() != 3 || output.size(0) != 1) {
            return Optional.empty();
        }
        int rows = output.size(1);
        int columns = output.size(2);
        var cells = STRIDES.stream()
                .map(strides -> strides.stream()
                        .mapToInt(stride -> cells(input.size(2), stride) * cells(input.size(3), stride))
                        .sum())
                .toList();
        if (rows > BOX_NUMBERS && cells.contains(columns)) {
            return Optional.of(Layout.V8);
        } else if (columns > BOX_NUMBERS + 1 && rows % V5_ANCHORS == 0 && cells.contains(rows / V5_ANCHORS)) {
            return Optional.of(Layout.V5);
        } else if (cells.contains(rows)) {
            // YOLOX and a transposed YOLOv8 look like this, and cannot be told apart.
            return Optional.empty();
        } else if (named > 0 && rows == BOX_NUMBERS + named) {
            return Optional.of(Layout.V8);
        } else if (columns == END_TO_END_NUMBERS) {
            return Optional.of(Layout.END_TO_END);
        }
        return named > 0 && columns == BOX_NUMBERS + 1 + named ? Optional.of(Layout.V5) : Optional.empty();
    }

    private static int cells(int pixels, int stride) {
        return (pixels + stride - 1) / stride;
    }
}
