package org.hotlap.perceptiontools.internal.dataset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Body;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.Scan;
import org.hotlap.files.Folders;
import org.hotlap.files.TextFile;
import org.hotlap.perceptiontools.internal.source.Label;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.hotlap.sim.scene.CarShape;

/** A data set that is being written. It grows in a hidden folder, and takes its name only once it is whole. */
public final class Dataset implements AutoCloseable {
    private final Path target;
    private final Path partial;
    private final KittiFolder kitti;
    private final YoloFolder yolo;
    private final HardCases hardCases;
    private int labels;

    public record Counts(int clouds, int images, int labels, int hardCases) {}

    /** Starts a data set. The body gives its size to an object whose detector tells none. */
    public Dataset(Path target, Body body) {
        this.target = target;
        String[] content = target.toAbsolutePath().toFile().list();
        if (Files.exists(target) && (content == null || content.length > 0)) {
            throw new BadInputException(target + ": this exists and is not an empty folder. Name a new one.");
        }
        partial = target.toAbsolutePath()
                .normalize()
                .resolveSibling(".dataset." + ProcessHandle.current().pid() + ".part");
        kitti = new KittiFolder(partial.resolve("kitti"), CarShape.size(body));
        yolo = new YoloFolder(partial.resolve("yolo"));
        hardCases = new HardCases(partial.resolve("review"));
        try {
            Files.createDirectories(partial);
        } catch (IOException e) {
            throw failed(e);
        }
    }

    /** Whether to render a simulated image that would have these labels. */
    public boolean wants(List<Label> truth) {
        return yolo.wants(truth);
    }

    /** Writes a scan with these labels, and returns its file in the data set. */
    public String add(int sceneNumber, Scan scan, List<Label> objects) {
        if (scan instanceof Cloud cloud) {
            labels += objects.size();
            return "kitti/" + kitti.add(sceneNumber, cloud, objects);
        }
        var shown = objects.stream().filter(YoloFolder::takes).toList();
        labels += shown.size();
        return "yolo/" + yolo.add(sceneNumber, (Image) scan, shown);
    }

    /** Lists a scan's file for review if a detector disagrees with its labels. */
    public void review(String file, LabelledScan sample, List<Detection> detections) {
        hardCases.add(file, sample, detections);
    }

    /** Puts the data set in its place. */
    public Counts commit() {
        var counts = new Counts(kitti.finish(), yolo.finish(), labels, hardCases.finish());
        try (var layouts = Files.list(partial)) {
            var folder = Files.isDirectory(target) ? target : Files.createDirectories(target);
            for (var layout : layouts.toList()) {
                Files.move(layout, folder.resolve(layout.getFileName()), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failed(e);
        }
        return counts;
    }

    @Override
    public void close() {
        try {
            Folders.remove(partial);
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private BadInputException failed(IOException e) {
        return TextFile.unwritable(target, e);
    }
}
