package org.hotlap.perceptiontools.internal.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.clouds.CloudFile;
import org.hotlap.clouds.FloatCloud;
import org.hotlap.clouds.IntensityScale;
import org.hotlap.files.BinaryFile;
import org.hotlap.files.Node;
import org.hotlap.files.Numerals;
import org.hotlap.files.image.ImageFile;
import org.hotlap.mcap.Bag;
import org.hotlap.replay.Scans;
import org.hotlap.sim.optics.OpticalSensors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads clouds and images from files, with the calibration that the options give them. */
public final class FileOptions {
    private static final int MOST_MEBIBYTES = 512;
    private static final double WIDEST_FIELD_DEG = 170;

    private static final Sensor USUAL_CAMERA = OpticalSensors.CAMERAS.get(0);

    @Option(
            names = "--mount",
            paramLabel = "X,Y,Z[,ROLL,PITCH,YAW]",
            description = "The sensor's place on the car, in metres and degrees. Default: a cloud is in the car's"
                    + " frame, and a camera looks ahead from 0.95 m.")
    private String mount = "";

    @Option(
            names = "--fov",
            paramLabel = "DEGREES",
            description = "A camera's horizontal field of view. Default: ${DEFAULT-VALUE}.")
    private double fieldDegrees = 30;

    @Option(
            names = "--topic",
            paramLabel = "TOPIC",
            description = "Of a bag; may be repeated. Default: all that the detector reads.")
    private List<String> topics = List.of();

    @Option(names = "--every", paramLabel = "N", description = "Take every Nth message of a topic. Default: 1.")
    private int every = 1;

    @Option(
            names = "--floats-per-point",
            paramLabel = "N",
            description = "Of a .bin cloud: x, y, z, the intensity and any others. Default: found from the values.")
    private @Nullable String floatsPerPoint;

    @Option(
            names = "--full-intensity",
            paramLabel = "N",
            description =
                    "The intensity of a white surface in a cloud. Default: 1 or 255, or else found from the road's.")
    private @Nullable String fullIntensity;

    private final Set<String> notes = new HashSet<>();
    private int scenes;

    /** Whether the file is a recording, which holds many scans. */
    public static boolean isRecording(Path file) {
        return Bag.isOne(file);
    }

    /**
     * Hands over what the file holds. Its content decides what it is, except that KITTI's has only its ending.
     *
     * @param readable picks among the sensors of a recording
     */
    public void read(Path file, Predicate<Sensor> readable, Consumer<LabelledScan> sink) {
        Consumer<Scan> consumer = scan -> sink.accept(LabelledScan.stored(scenes++, scan));
        if (!isRecording(file)) {
            consumer.accept(single(file));
            return;
        }
        try (var bag = Bag.open(file)) {
            bag.damage().ifPresent(damage -> note(file + " is read only as far as it is sound: " + damage + "."));
            readBag(bag, readable, consumer);
        }
    }

    /** Is true for a sensor's first scan, and then for every Nth. */
    public Predicate<Sensor> everyNth() {
        if (every < 1) {
            throw new BadInputException("--every cannot be " + every + ". Give 1 or more.");
        }
        var counts = new HashMap<String, Long>();
        return sensor -> (counts.merge(sensor.name(), 1L, Long::sum) - 1) % every == 0;
    }

    private void readBag(Bag bag, Predicate<Sensor> readable, Consumer<Scan> consumer) {
        var file = bag.path();
        var present = Scans.topics(bag);
        var chosen = present.entrySet().stream()
                .filter(topic -> readable.test(placeholder(topic.getKey(), topic.getValue())))
                .map(Map.Entry::getKey)
                .toList();
        if (topics.isEmpty() && chosen.isEmpty()) {
            throw new BadInputException(file + ": has no topic that this detector reads. Its PointCloud2 and Image"
                    + " topics: " + (present.isEmpty() ? "none" : String.join(", ", present.keySet())) + ".");
        }
        (topics.isEmpty() ? chosen : topics).forEach(topic -> readTopic(bag, topic, consumer));
    }

    private void readTopic(Bag bag, String topic, Consumer<Scan> consumer) {
        var recorded = Scans.sensor(bag, topic)
                .filter(sensor -> mount.isEmpty())
                .map(sensor -> new Sensor(topic, sensor.kind(), sensor.mount(), sensor.period(), sensor.lens()));
        var taken = everyNth();
        Scans.read(bag, topic, recorded.orElse(OpticalSensors.LIDAR), intensities(topic), scan -> {
            if (taken.test(scan.sensor())) {
                consumer.accept(recorded.isPresent() ? scan : calibrated(topic, scan));
            }
            return true;
        });
    }

    private Scan calibrated(String topic, Scan scan) {
        return scan instanceof Image image
                ? image(topic, scan.time(), new ImageFile.Raster(image.width(), image.height(), image.rgb()))
                : cloud(topic, scan.time(), ((Cloud) scan).points());
    }

    private static Sensor placeholder(String topic, Sensor.Kind kind) {
        return new Sensor(topic, kind, Pose.ORIGIN, USUAL_CAMERA.period(), USUAL_CAMERA.lens());
    }

    private Scan single(Path file) {
        byte[] bytes = BinaryFile.read(file, MOST_MEBIBYTES);
        String name = file.toString();
        if (ImageFile.recognises(bytes)) {
            return image(name, 0, ImageFile.decode(name, bytes));
        } else if (CloudFile.isPcd(bytes)) {
            return cloud(name, 0, CloudFile.fromPcd(name, bytes, intensities(name)));
        } else if (name.toLowerCase(Locale.ROOT).endsWith(".bin")) {
            int floats = floatsPerPoint == null
                    ? FloatCloud.floatsPerPoint(name, bytes, this::note)
                    : Node.of(floatsPerPoint, "--floats-per-point").integer(3, 64);
            return cloud(name, 0, intensities(name).applied(FloatCloud.points(name, bytes, floats)));
        }
        throw new BadInputException(
                name + ": this is not a PCD, KITTI .bin, PNG, JPEG, MCAP or .db3 file. Convert it to one of those.");
    }

    private IntensityScale intensities(String source) {
        return fullIntensity != null
                ? IntensityScale.fixed(
                        Node.of(fullIntensity, "--full-intensity").number(1e-3, 1e10))
                : IntensityScale.automatic(
                        () -> note(
                                source
                                        + ": the intensities go past 255, so they are scaled by their median, which is taken for the road's. --full-intensity overrides that."));
    }

    private void note(String text) {
        if (notes.add(text)) {
            System.err.println("note: " + text);
        }
    }

    private Cloud cloud(String name, double time, float[] points) {
        return new Cloud(
                new Sensor(name, Sensor.Kind.LIDAR, mount(Pose.ORIGIN), OpticalSensors.LIDAR.period()), time, points);
    }

    private Image image(String name, double time, ImageFile.Raster raster) {
        if (!(fieldDegrees >= 1 && fieldDegrees <= WIDEST_FIELD_DEG)) {
            throw new BadInputException("--fov cannot be " + fieldDegrees + ". Allowed: 1 to 170 degrees.");
        }
        var lens = OpticalSensors.lens(raster.width(), raster.height(), fieldDegrees);
        var place = mount(new Pose(0, 0, USUAL_CAMERA.mount().z(), 0, 0, 0));
        var sensor = new Sensor(name, Sensor.Kind.CAMERA, place, USUAL_CAMERA.period(), Optional.of(lens));
        return new Image(sensor, time, raster.width(), raster.height(), raster.rgb());
    }

    private Pose mount(Pose usual) {
        if (mount.isEmpty()) {
            return usual;
        }
        String[] words = mount.split(",", -1);
        double[] numbers = Stream.of(words)
                .flatMapToDouble(word -> Numerals.parse(word, '.').stream())
                .toArray();
        if (numbers.length != words.length || (numbers.length != 3 && numbers.length != 6)) {
            throw new BadInputException("--mount cannot be \"" + mount + "\". Give 3 or 6 numbers, as in 0,0,1.73.");
        }
        double[] n = Arrays.copyOf(numbers, 6);
        return new Pose(n[0], n[1], n[2], Math.toRadians(n[3]), Math.toRadians(n[4]), Math.toRadians(n[5]));
    }
}
