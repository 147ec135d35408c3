package org.hotlap.perceptiontools.internal.dataset;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Image;
import org.hotlap.cli.Json;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.image.ImageFile;
import org.hotlap.perceptiontools.internal.source.Label;

/** Images in the layout of the YOLO trainers. */
public final class YoloFolder {
    /** The layout cannot mark a car as hidden, so one of which less shows gets no label. */
    private static final double LEAST_IN_VIEW = 0.2;

    private static final int EMPTY_PER_KEPT = 10;

    private final Path folder;
    private final List<String> classes = new ArrayList<>(List.of(Detection.CAR));
    private int count;
    private int empty;

    public YoloFolder(Path folder) {
        this.folder = folder;
    }

    /** Whether to render a simulated image: any that shows a car, and a few that do not. */
    public boolean wants(List<Label> truth) {
        return truth.stream().anyMatch(YoloFolder::takes) || ++empty % EMPTY_PER_KEPT == 0;
    }

    static boolean takes(Label label) {
        return label.object().pixels().isPresent() && label.inView().orElse(1) >= LEAST_IN_VIEW;
    }

    /** Returns the image's file, from this folder. */
    public String add(int sceneNumber, Image image, List<Label> labels) {
        String name =
                String.format(Locale.ROOT, "%s/%06d", Split.of(sceneNumber).word(), count++);
        AtomicFile.write(
                folder.resolve("images/" + name + ".png"),
                ImageFile.png(new ImageFile.Raster(image.width(), image.height(), image.rgb())));
        AtomicFile.write(
                folder.resolve("labels/" + name + ".txt"),
                labels.stream().map(label -> line(label.object(), image)).collect(Collectors.joining()));
        return "images/" + name + ".png";
    }

    /** Writes the description of the data set, and returns the number of images. */
    public int finish() {
        if (count > 0) {
            AtomicFile.write(
                    folder.resolve("data.yaml"),
                    "train: images/train\nval: images/val\nnames: " + Json.write(classes) + "\n");
        }
        return count;
    }

    private String line(Detection object, Image image) {
        if (!classes.contains(object.label())) {
            classes.add(object.label());
        }
        var box = object.pixels().orElseThrow();
        return String.format(
                Locale.ROOT,
                "%d %.6f %.6f %.6f %.6f\n",
                classes.indexOf(object.label()),
                (box.left() + box.right()) / 2 / image.width(),
                (box.top() + box.bottom()) / 2 / image.height(),
                box.width() / image.width(),
                box.height() / image.height());
    }
}
