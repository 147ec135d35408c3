package org.hotlap.perceptiontools.internal.dataset;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.clouds.CloudFile;
import org.hotlap.files.AtomicFile;
import org.hotlap.perceptiontools.internal.source.Label;

/** Clouds in the layout of KITTI's 3D object benchmark. Both clouds and labels are in the car's frame. */
public final class KittiFolder {
    /** KITTI gives boxes in a camera's axes. This camera sits at the cloud's origin and looks along its x. */
    private static final String CALIBRATION = """
            P0: 1 0 0 0 0 1 0 0 0 0 1 0
            P1: 1 0 0 0 0 1 0 0 0 0 1 0
            P2: 1 0 0 0 0 1 0 0 0 0 1 0
            P3: 1 0 0 0 0 1 0 0 0 0 1 0
            R0_rect: 1 0 0 0 1 0 0 0 1
            Tr_velo_to_cam: 0 -1 0 0 0 0 -1 0 1 0 0 0
            Tr_imu_to_velo: 1 0 0 0 0 1 0 0 0 0 1 0
            """;

    private static final double FULLY_VISIBLE = 0.9;
    private static final double PARTLY_VISIBLE = 0.5;

    private final Path folder;
    private final Vector usualSize;
    private final Map<Split, StringBuilder> names = new EnumMap<>(Split.class);
    private int count;

    /** The usual size is given to an object whose detector tells none. */
    public KittiFolder(Path folder, Vector usualSize) {
        this.folder = folder;
        this.usualSize = usualSize;
    }

    /** Returns the cloud's file, from this folder. */
    public String add(int sceneNumber, Cloud cloud, List<Label> labels) {
        String name = String.format(Locale.ROOT, "%06d", count++);
        var training = folder.resolve("training");
        AtomicFile.write(training.resolve("velodyne/" + name + ".bin"), CloudFile.kitti(cloud.inCarFrame()));
        AtomicFile.write(training.resolve("calib/" + name + ".txt"), CALIBRATION);
        AtomicFile.write(
                training.resolve("label_2/" + name + ".txt"),
                labels.stream().map(this::line).collect(Collectors.joining()));
        names.computeIfAbsent(Split.of(sceneNumber), split -> new StringBuilder())
                .append(name)
                .append('\n');
        return "training/velodyne/" + name + ".bin";
    }

    /** Writes the lists of the two splits, and returns the number of clouds. */
    public int finish() {
        names.forEach((split, list) ->
                AtomicFile.write(folder.resolve("ImageSets/" + split.word() + ".txt"), list.toString()));
        return count;
    }

    private String line(Label label) {
        var object = label.object();
        var centre = object.centre();
        var size = object.size().orElse(usualSize);
        double rotation = Angles.wrap(-object.yaw().orElse(0) - Math.PI / 2);
        String type = object.label().replaceAll("\\s", "_");
        return String.format(
                Locale.ROOT,
                "%s 0 %d %.3f 0 0 0 0 %.3f %.3f %.3f %.3f %.3f %.3f %.4f%s\n",
                type.isEmpty() ? "Misc" : Character.toUpperCase(type.charAt(0)) + type.substring(1),
                occlusion(label.inView()),
                Angles.wrap(rotation + Math.atan2(centre.y(), centre.x())),
                size.z(),
                size.y(),
                size.x(),
                -centre.y(),
                size.z() / 2 - centre.z(),
                centre.x(),
                rotation,
                label.inView().isPresent() ? "" : String.format(Locale.ROOT, " %.3f", object.score()));
    }

    /** KITTI's levels: fully visible, partly occluded, largely occluded, unknown. */
    private static int occlusion(OptionalDouble inView) {
        if (inView.isEmpty()) {
            return 3;
        }
        return inView.getAsDouble() >= FULLY_VISIBLE ? 0 : inView.getAsDouble() >= PARTLY_VISIBLE ? 1 : 2;
    }
}
