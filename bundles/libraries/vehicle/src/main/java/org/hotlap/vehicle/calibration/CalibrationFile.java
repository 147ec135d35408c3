package org.hotlap.vehicle.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.files.Node;
import org.hotlap.files.Spelling;

/** Reads a calibration file. It changes, adds and removes sensors by name; what it leaves out stays as it usually is. */
public final class CalibrationFile {
    private static final int FORMAT = 1;
    private static final int MOST_SENSORS = 64;
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]{0,19}(-[a-z0-9]{1,20}){0,4}");
    private static final List<String> OFF = List.of("off", "false", "no", "none");
    private static final List<Sensor.Kind> KINDS = List.of(
            Sensor.Kind.GNSS,
            Sensor.Kind.HEADING,
            Sensor.Kind.IMU,
            Sensor.Kind.LIDAR,
            Sensor.Kind.CAMERA,
            Sensor.Kind.RADAR);
    /** Larger values are in other units: in metres from the car's centre, in degrees, in metres, and in pixels. */
    private static final double FURTHEST_MOUNT = 5;

    private static final double LARGEST_ZERO = 5;
    private static final double LARGEST_OFFSET = 10_000;
    private static final int WIDEST_IMAGE = 16_384;

    private CalibrationFile() {}

    /**
     * Reads a document.
     *
     * @param usual the sensors of a car without a calibration
     */
    public static Calibration read(Node document, List<Sensor> usual) {
        document.requireFormat(FORMAT);
        document.allowOnly("format", "steering", "gnss_offset_m", "sensors");
        var steering = document.find("steering");
        steering.ifPresent(node -> node.allowOnly("zero_deg", "reversed"));
        return new Calibration(
                document.find("sensors").map(node -> sensors(node, usual)).orElse(usual),
                steering.flatMap(node -> node.find("zero_deg"))
                        .map(node -> Math.toRadians(node.number(-LARGEST_ZERO, LARGEST_ZERO)))
                        .orElse(0.0),
                steering.flatMap(node -> node.find("reversed")).map(Node::flag).orElse(false),
                document.find("gnss_offset_m")
                        .map(node -> vector(node, LARGEST_OFFSET, "east, north, up"))
                        .orElse(new Vector(0, 0, 0)));
    }

    private static List<Sensor> sensors(Node list, List<Sensor> usual) {
        if (list.entries().size() > MOST_SENSORS) {
            throw list.error("past the limit of " + MOST_SENSORS + " sensors.");
        }
        var sensors = new LinkedHashMap<String, Sensor>();
        usual.forEach(sensor -> sensors.put(sensor.name(), sensor));
        var names = usual.stream()
                .filter(sensor -> KINDS.contains(sensor.kind()))
                .map(Sensor::name)
                .toList();
        list.entries().forEach((name, node) -> {
            var before = Optional.ofNullable(sensors.get(name));
            boolean off = !node.isMapping() && OFF.contains(node.word());
            if (before.isPresent() && !names.contains(name)) {
                throw node.error("this is part of the car's own bus, and has no calibration. Leave it out.");
            }
            if (before.isEmpty() && (off || node.find("kind").isEmpty())) {
                throw node.error("no such sensor; a new one needs a kind. " + Spelling.advice(name, "Known", names));
            }
            if (off) {
                sensors.remove(name);
            } else {
                sensors.put(name, sensor(name, node, before));
            }
        });
        return List.copyOf(sensors.values());
    }

    private static Sensor sensor(String name, Node node, Optional<Sensor> usual) {
        if (!NAME.matcher(name).matches()) {
            throw node.error("a sensor's name is up to five short words of letters and digits with hyphens between"
                    + " them, as in lidar-front.");
        }
        var kind = node.find("kind")
                .map(word -> word.oneOf(KINDS, each -> each.name().toLowerCase(Locale.ROOT)))
                .orElseGet(() -> usual.orElseThrow().kind());
        var before = usual.filter(sensor -> sensor.kind() == kind);
        var keys = new ArrayList<>(List.of("kind", "position_m", "roll_deg", "pitch_deg", "yaw_deg", "rate_hz"));
        if (kind == Sensor.Kind.CAMERA) {
            keys.addAll(List.of("size_px", "focal_px", "centre_px"));
        }
        node.allowOnly(keys);
        double period = value(node, "rate_hz", rate -> 1 / rate.number(0.1, 2000), before.map(Sensor::period));
        var lens = kind == Sensor.Kind.CAMERA
                ? Optional.of(lens(node, before.flatMap(Sensor::lens)))
                : Optional.<Sensor.Lens>empty();
        return new Sensor(name, kind, mount(node, before.map(Sensor::mount)), period, lens);
    }

    private static Pose mount(Node node, Optional<Pose> usual) {
        var position = value(
                node,
                "position_m",
                given -> vector(given, FURTHEST_MOUNT, "forward, left, up"),
                usual.map(pose -> new Vector(pose.x(), pose.y(), pose.z())));
        var turn = usual.orElse(Pose.ORIGIN);
        return new Pose(
                position.x(),
                position.y(),
                position.z(),
                angle(node, "roll_deg", turn.roll()),
                angle(node, "pitch_deg", turn.pitch()),
                angle(node, "yaw_deg", turn.yaw()));
    }

    /** The focal lengths and the centre hold for one size, so another size has to bring its own. */
    private static Sensor.Lens lens(Node node, Optional<Sensor.Lens> usual) {
        var size = value(
                node,
                "size_px",
                given -> parts(given, "width, height")
                        .map(part -> part.integer(1, WIDEST_IMAGE))
                        .toList(),
                usual.map(lens -> List.of(lens.width(), lens.height())));
        var same = usual.filter(lens -> size.equals(List.of(lens.width(), lens.height())));
        var focal = value(
                node,
                "focal_px",
                given -> parts(given, "across, down")
                        .map(part -> part.number(1, 1e6))
                        .toList(),
                same.map(lens -> List.of(lens.focalX(), lens.focalY())));
        var centre = value(
                node,
                "centre_px",
                given -> parts(given, "across, down")
                        .map(part -> part.number(0, WIDEST_IMAGE))
                        .toList(),
                same.map(lens -> List.of(lens.centreX(), lens.centreY()))
                        .or(() -> Optional.of(List.of(size.get(0) / 2.0, size.get(1) / 2.0))));
        if (centre.get(0) > size.get(0) || centre.get(1) > size.get(1)) {
            throw node.get("centre_px").error("this lies outside the image. Give it for the size in size_px.");
        }
        return new Sensor.Lens(size.get(0), size.get(1), focal.get(0), focal.get(1), centre.get(0), centre.get(1));
    }

    /** A key's value, which must be given unless there is a usual one. */
    private static <T> T value(Node node, String key, Function<Node, T> reader, Optional<T> usual) {
        return node.find(key).map(reader).or(() -> usual).orElseGet(() -> reader.apply(node.get(key)));
    }

    private static double angle(Node node, String key, double usual) {
        return node.find(key)
                .map(degrees -> Math.toRadians(degrees.number(-360, 360)))
                .orElse(usual);
    }

    private static Vector vector(Node node, double largest, String meaning) {
        var values =
                parts(node, meaning).map(part -> part.number(-largest, largest)).toList();
        return new Vector(values.get(0), values.get(1), values.get(2));
    }

    private static Stream<Node> parts(Node list, String meaning) {
        long count = meaning.chars().filter(letter -> letter == ',').count() + 1;
        if (list.items().size() != count) {
            throw list.error("expected " + count + " numbers, as in [" + meaning + "], not "
                    + list.items().size() + ". Within brackets, write decimals with a point.");
        }
        return list.items().stream();
    }
}
