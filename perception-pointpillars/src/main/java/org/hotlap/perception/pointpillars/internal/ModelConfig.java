package org.hotlap.perception.pointpillars.internal;

import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Detection;
import org.hotlap.files.Numerals;
import org.hotlap.onnx.OnnxModel;
import org.hotlap.onnx.Port;

/**
 * What a pillar model was trained with and its tensors do not say. Each value comes from its setting, or else from the
 * model's metadata under {@code hotlap.} and the setting's name, or else from what is usual for the layout.
 */
record ModelConfig(OnnxModel network, Settings settings) {
    static final Setting<String> RANGE = setting("range_m", "The least x, y and z of the grid, then the greatest");
    static final Setting<String> PILLAR = setting("pillar_m", "The side of a pillar");
    static final Setting<String> POINTS_PER_PILLAR = setting("points_per_pillar", "How many points a pillar keeps");
    static final Setting<String> CLASSES = setting("classes", "The names of the classes, in the model's order");
    static final Setting<String> ANCHORS = setting("anchors_m", "Length, width, height and bottom z of each anchor");
    static final Setting<String> ANCHOR_YAWS = setting("anchor_yaws_rad", "The yaws at which each anchor stands");

    private static final String USUAL_POINTS_PER_PILLAR = "32";
    private static final int USUAL_MOST_PILLARS = 40_000;
    private static final int MOST_CELLS = 4_000_000;
    private static final int MOST_SLOTS = 8_000_000;

    private static Setting<String> setting(String name, String help) {
        return Setting.text(name, "", help + "; empty for the model's own");
    }

    /** @param points the input whose axes are pillars, slots and features */
    PillarGrid grid(Port points, String usualRange, String usualPillar) {
        double[] range = numbers(RANGE, usualRange, 6, false);
        double pillar = numbers(PILLAR, usualPillar, 1, false)[0];
        double columns = (range[3] - range[0]) / pillar;
        double rows = (range[4] - range[1]) / pillar;
        if (!(pillar > 0 && columns >= 2 && rows >= 2 && columns * rows <= MOST_CELLS && range[5] > range[2])) {
            throw new BadInputException("range_m and pillar_m have to give a grid of 2 by 2 to " + MOST_CELLS
                    + " cells. Write the range as x, y and z of its least corner, then of its greatest.");
        }
        int slots = points.size(1).orElse((int) numbers(POINTS_PER_PILLAR, USUAL_POINTS_PER_PILLAR, 1, false)[0]);
        int pillars = points.size(0).orElse((int) Math.min(USUAL_MOST_PILLARS, Math.ceil(columns * rows)));
        if (slots < 1 || pillars < 1 || (long) slots * pillars > MOST_SLOTS) {
            throw network.error(pillars + " pillars of " + slots + " points are not between 1 and " + MOST_SLOTS
                    + " points. Change points_per_pillar, or export it smaller.");
        }
        return new PillarGrid(
                new Vector(range[0], range[1], range[2]),
                new Vector(range[3], range[4], range[5]),
                pillar,
                slots,
                pillars);
    }

    /** As many names as the model has classes. A model with one class and no name for it finds cars. */
    List<String> classes(String usual, int count) {
        var names = words(CLASSES, count == 1 ? Detection.CAR : usual);
        if (names.size() != count) {
            throw network.error("it has " + count + " classes, but " + names.size() + " are named ("
                    + String.join(" ", names) + "). Name them all in the setting classes.");
        }
        return names.stream()
                .map(name -> name.equalsIgnoreCase(Detection.CAR) ? Detection.CAR : name)
                .toList();
    }

    /** That many numbers or, if they may repeat, any multiple. */
    double[] numbers(Setting<String> setting, String usual, int count, boolean repeating) {
        var words = words(setting, usual);
        double[] numbers = words.stream()
                .flatMapToDouble(word -> Numerals.parse(word, '.').stream())
                .toArray();
        if (numbers.length < Math.max(count, words.size())
                || (repeating ? numbers.length % count != 0 : numbers.length != count)) {
            throw new BadInputException(setting.name() + " cannot be \"" + text(setting, usual) + "\". Give "
                    + (repeating ? "groups of " : "") + count + (count == 1 ? " number" : " numbers")
                    + ", with decimal points and with spaces between.");
        }
        return numbers;
    }

    boolean isStated(Setting<String> setting) {
        return !text(setting, "").isEmpty();
    }

    private List<String> words(Setting<String> setting, String usual) {
        return Stream.of(text(setting, usual).split("[\\s,;\\[\\]]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private String text(Setting<String> setting, String usual) {
        String chosen = settings.get(setting);
        return chosen.isBlank() ? network.metadata("hotlap." + setting.name()).orElse(usual) : chosen;
    }
}
