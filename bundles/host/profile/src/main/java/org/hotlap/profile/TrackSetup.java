package org.hotlap.profile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;
import org.hotlap.profile.inputs.FileNames;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;
import org.hotlap.track.laps.Corners;
import org.hotlap.track.survey.TrackOptions;

/** A track with what is parked on it, and the race line of each car. */
public final class TrackSetup {
    static final List<String> KEYS = List.of("track", "line", "obstacles");

    private static final String USE = "use";
    private static final String SPEEDS = "speeds";
    private static final double MAX_MARGIN_M = 5;
    private static final int MAX_OBSTACLES = 200;

    private final Node use;
    private final String spec;
    private final Path folder;
    private final Map<String, Node> options = new TreeMap<>();
    private final Track track;
    private final Corners corners;
    private final Optional<Node> lineKey;
    private final Optional<Path> lineFile;
    private final double margin;
    private final Optional<DoubleUnaryOperator> lineSpeed;
    private final List<RoadPoint> obstacles;
    private final Map<Car, Line> lines = new HashMap<>();

    TrackSetup(KeyScope scope) {
        var node = scope.find("track").orElse(Node.of("ims", "track"));
        if (node.isMapping()) {
            node.allowOnly(
                    Stream.concat(Stream.of(USE), TrackOptions.KEYS.stream()).toList());
            options.putAll(node.entries());
            options.remove(USE);
        }
        TrackOptions.KEYS.forEach(key -> scope.find("track." + key).ifPresent(value -> options.put(key, value)));
        use = node.isMapping() ? node.get(USE) : node;
        spec = use.items().stream().map(Node::text).collect(Collectors.joining(","));
        folder = scope.folderOf("track");
        options.replaceAll((key, value) -> FileNames.absolute(value, key, folder));
        var reading = TrackOptions.read(options);
        track = use.blaming(() -> Tracks.load(spec, reading, folder));
        corners = options.containsKey("corners") ? Corners.of(track).named(options.get("corners")) : Corners.of(track);

        lineKey = scope.find("line");
        var lineKeys = lineKey.filter(Node::isMapping);
        lineKeys.ifPresent(
                keys -> keys.allowOnly(keys.find(USE).isPresent() ? List.of(USE, SPEEDS) : List.of("margin_m")));
        lineFile = lineKey.flatMap(key -> key.isMapping() ? key.find(USE) : Optional.of(key))
                .map(key -> file(key, scope.folderOf("line")));
        margin = lineKeys.filter(keys -> lineFile.isEmpty())
                .map(keys -> keys.get("margin_m").number(-MAX_MARGIN_M, MAX_MARGIN_M))
                .orElse(RaceLines.DEFAULT_MARGIN);
        lineSpeed = lineKeys.flatMap(keys -> keys.find(SPEEDS))
                .filter(Node::flag)
                .map(key -> key.blaming(() -> RaceLines.speeds(lineFile.orElseThrow(), track))
                        .orElseThrow(() -> key.error("the line's file has no column speed_mps.")));
        obstacles = scope.find("obstacles").map(this::obstacles).orElse(List.of());
    }

    /** That of a profile, whatever its other keys say. */
    public static TrackSetup of(Node profile, Path folder, Overrides overrides) {
        return new TrackSetup(new KeyScope(overrides, folder, List.of(profile)));
    }

    public Corners corners() {
        return corners;
    }

    public Track track() {
        return track;
    }

    /** The parked cars. The line takes no notice of them: a car has to see them. */
    public List<RoadPoint> obstacles() {
        return obstacles;
    }

    /** The race line of a car, worked out once for all that are alike. */
    public Line line(Car car) {
        return lines.computeIfAbsent(
                car,
                same -> lineKey.orElse(use)
                        .blaming(() -> lineFile.map(file -> read(file, same))
                                .orElseGet(() -> RaceLines.minimumCurvature(track, same, margin))));
    }

    /** The speed in m/s that the line's file asks for at an s; infinite unless the profile has it obeyed. */
    DoubleUnaryOperator lineSpeed() {
        return lineSpeed.orElse(s -> Double.POSITIVE_INFINITY);
    }

    /** The files that it is read from. */
    public List<Path> files() {
        return Stream.concat(Tracks.files(spec, folder).stream(), lineFile.stream())
                .toList();
    }

    /** Its keys of a profile, with another name for each file. */
    Map<String, Object> plain(Function<Path, String> rename) {
        var files = Tracks.files(spec, folder);
        var source = new TreeMap<String, Object>();
        options.forEach((key, value) -> source.put(key, value.plain()));
        source.put(USE, files.isEmpty() ? spec : files.stream().map(rename).toList());
        return Map.of(
                "track", source,
                "line",
                        lineFile.map(rename)
                                .<Object>map(name -> lineSpeed.isEmpty() ? name : Map.of(USE, name, SPEEDS, true))
                                .orElse(Map.of("margin_m", margin)),
                "obstacles",
                        obstacles.stream()
                                .map(place -> Map.of("s_m", place.s(), "d_m", place.d()))
                                .toList());
    }

    private static Path file(Node name, Path folder) {
        return folder.resolve(name.text().strip());
    }

    private Line read(Path file, Car car) {
        var line = RaceLines.read(file, track, car);
        if (lineSpeed.isEmpty()) {
            RaceLines.warnOfUnusedSpeeds(file, track, line);
        }
        return line;
    }

    private List<RoadPoint> obstacles(Node list) {
        if (list.items().size() > MAX_OBSTACLES) {
            throw list.error("past the limit of " + MAX_OBSTACLES + " obstacles.");
        }
        return list.items().stream().map(this::obstacle).toList();
    }

    private RoadPoint obstacle(Node node) {
        node.allowOnly("s_m", "d_m");
        return place(node);
    }

    /** The place on the track that the keys {@code s_m} and {@code d_m} give. */
    RoadPoint place(Node node) {
        double s = node.get("s_m").number(0, Math.ceil(track.length()));
        double right = Math.ceil(10 * track.rightWidth(s)) / 10;
        double left = Math.ceil(10 * track.leftWidth(s)) / 10;
        return new RoadPoint(
                s, node.find("d_m").map(d -> d.number(-right, left)).orElse(0.0));
    }
}
