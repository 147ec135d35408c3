package org.hotlap.perceptiontools.internal.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.files.Numerals;
import org.hotlap.files.TextFile;
import org.hotlap.sim.optics.OpticalSensors;
import org.hotlap.sim.scene.CarShape;

/** Reads a data set in the layout of KITTI or of the YOLO trainers, or any folder within one. */
public final class LabelledFolder {
    private static final int MOST_MEBIBYTES = 4;
    private static final int DEEPEST = 5;
    private static final int KITTI_FIELDS = 15;
    private static final int YOLO_FIELDS = 5;

    /** The part in view for KITTI's occlusion levels: fully visible, partly occluded, largely occluded, unknown. */
    private static final double[] IN_VIEW = {1, 0.7, 0.2, 1};

    private final FileOptions files;
    private final Optional<String> carClass;

    /** The cars are the labels of this class: by default KITTI's {@code Car} and YOLO's 0. */
    public LabelledFolder(FileOptions files, Optional<String> carClass) {
        this.files = files;
        this.carClass = carClass;
    }

    /** Hands over the folder's clouds or images, whichever are readable, with their labels. */
    public void read(Path folder, Predicate<Sensor> readable, Consumer<LabelledScan> sink) {
        var found = new ArrayList<Path>();
        try (var all = Files.walk(folder.toAbsolutePath().normalize(), DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            all.sorted()
                    .filter(file -> (isCloud(file) && readable.test(OpticalSensors.LIDAR))
                            || (isImage(file) && readable.test(OpticalSensors.CAMERAS.get(0))))
                    .forEach(found::add);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(folder + ": cannot be read: " + e.getMessage() + ".", e);
        }
        if (found.isEmpty()) {
            throw new BadInputException(
                    folder
                            + ": holds nothing that this detector reads. Clouds go in velodyne/*.bin, and images below images/.");
        }
        for (var file : found) {
            files.read(
                    file,
                    readable,
                    sample -> sink.accept(sample.with(
                            sample.scan() instanceof Image image
                                    ? yoloLabels(file, image)
                                    : kittiLabels(file, sample.scan().sensor()))));
        }
    }

    private static boolean isCloud(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".bin")
                && file.resolveSibling("").endsWith("velodyne");
    }

    private static boolean isImage(Path file) {
        return file.toString().matches("(?i).*/images/.*\\.(png|jpe?g)");
    }

    private List<Label> kittiLabels(Path cloud, Sensor sensor) {
        var split = cloud.resolveSibling("").resolveSibling("");
        String name = String.valueOf(cloud.getFileName()).replaceFirst("(?i)bin$", "txt");
        var toLidar = cameraToLidar(split.resolve("calib").resolve(name));
        var mount = sensor.mount().transform();
        var labels = new ArrayList<Label>();
        for (var line : lines(split.resolve("label_2").resolve(name))) {
            if (line.first().equalsIgnoreCase(carClass.orElse("Car"))) {
                // Truncation, occlusion, alpha, a 2D box, height, width, length, and the middle of the floor.
                double[] n = line.numbers(KITTI_FIELDS - 1);
                var centre = mount.toOuter(toLidar.apply(new Vector(n[10], n[11] - n[7] / 2, n[12])));
                labels.add(new Label(
                        Detection.of(Detection.CAR, 1, centre, Covariance.round(0)),
                        OptionalDouble.of(IN_VIEW[(int) n[1] & 3])));
            }
        }
        return labels;
    }

    /** Undoes {@code R0_rect} and then {@code Tr_velo_to_cam}. The inverse of a rotation is its transpose. */
    private static UnaryOperator<Vector> cameraToLidar(Path calibration) {
        var lines = lines(calibration);
        Function<String, Line> named = key -> lines.stream()
                .filter(line -> line.first().replace(":", "").equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new BadInputException(calibration + ": it has no line " + key + "."));
        double[] rectify = named.apply("R0_rect").numbers(9);
        double[] toCamera = named.apply("Tr_velo_to_cam").numbers(12);
        return point -> {
            var raw = transposed(rectify, 3, point);
            return transposed(
                    toCamera, 4, new Vector(raw.x() - toCamera[3], raw.y() - toCamera[7], raw.z() - toCamera[11]));
        };
    }

    private static Vector transposed(double[] matrix, int columns, Vector v) {
        IntToDoubleFunction column =
                i -> matrix[i] * v.x() + matrix[columns + i] * v.y() + matrix[2 * columns + i] * v.z();
        return new Vector(column.applyAsDouble(0), column.applyAsDouble(1), column.applyAsDouble(2));
    }

    /** An image without a file of labels shows no car. The range is what a race car of the box's height would have. */
    private List<Label> yoloLabels(Path file, Image image) {
        var text = Path.of(file.toString().replaceFirst("(?i)(.*)/images/(.*)\\.\\w+$", "$1/labels/$2.txt"));
        var labels = new ArrayList<Label>();
        for (var line : Files.exists(text) ? lines(text) : List.<Line>of()) {
            double[] n = line.numbers(YOLO_FIELDS - 1);
            if (DoubleStream.of(n).anyMatch(share -> share < 0 || share > 1) || n[3] == 0) {
                throw line.error("a box is its middle and its size, as parts of the image from 0 to 1");
            }
            if (line.first().equals(carClass.orElse("0"))) {
                var box = new Detection.Pixels(
                        (n[0] - n[2] / 2) * image.width(), (n[1] - n[3] / 2) * image.height(),
                        (n[0] + n[2] / 2) * image.width(), (n[1] + n[3] / 2) * image.height());
                double range = image.sensor().lens().orElseThrow().focalY() * CarShape.HEIGHT / box.height();
                var car = Detection.of(Detection.CAR, 1, new Vector(range, 0, 0), Covariance.round(0));
                labels.add(new Label(car.withPixels(box), OptionalDouble.empty(), false));
            }
        }
        return labels;
    }

    private static List<Line> lines(Path file) {
        var texts = TextFile.read(file, MOST_MEBIBYTES).lines().toList();
        return IntStream.range(0, texts.size())
                .filter(i -> !texts.get(i).isBlank())
                .mapToObj(
                        i -> new Line(file, i + 1, List.of(texts.get(i).strip().split("\\s+", -1))))
                .toList();
    }

    /** A word, and then numbers. */
    private record Line(Path file, int number, List<String> words) {
        String first() {
            return words.get(0);
        }

        double[] numbers(int count) {
            double[] numbers = words.stream()
                    .skip(1)
                    .limit(count)
                    .flatMapToDouble(word -> Numerals.parse(word.replace(',', '.'), '.').stream())
                    .toArray();
            if (numbers.length < count) {
                throw error(count + " numbers have to follow \"" + first() + "\"");
            }
            return numbers;
        }

        BadInputException error(String message) {
            return new BadInputException(file + ":" + number + ": " + message + ".");
        }
    }
}
