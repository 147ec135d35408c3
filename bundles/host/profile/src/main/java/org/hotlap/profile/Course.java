package org.hotlap.profile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** A track with what is parked on it, and the race line of each car. */
public final class Course {
    static final List<String> KEYS = List.of("track", "line", "obstacles");

    private static final double MAX_MARGIN_M = 5;
    private static final int MAX_OBSTACLES = 200;

    private final Map<String, Located> source;
    private final Track track;
    private final double margin;
    private final List<RoadPoint> obstacles;
    private final Map<Car, Line> lines = new HashMap<>();

    /** A value of the profile, with what its paths are relative to. */
    record Located(Node node, Path folder) {}

    private Course(Map<String, Located> source, Track track, double margin, List<RoadPoint> obstacles) {
        this.source = source;
        this.track = track;
        this.margin = margin;
        this.obstacles = obstacles;
    }

    static Course read(Scope scope) {
        var track = scope.find("track")
                .map(node -> track(node, scope.folderOf("track")))
                .orElseGet(() -> Tracks.load("ims"));
        var source = new LinkedHashMap<String, Located>();
        KEYS.forEach(key -> scope.find(key).ifPresent(node -> source.put(key, new Located(node, scope.folderOf(key)))));
        return new Course(
                source,
                track,
                scope.find("line").map(Course::margin).orElse(RaceLines.DEFAULT_MARGIN),
                scope.find("obstacles").map(node -> obstacles(node, track)).orElse(List.of()));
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
        return lines.computeIfAbsent(car, same -> RaceLines.minimumCurvature(track, same, margin));
    }

    Map<String, Located> source() {
        return source;
    }

    private static Track track(Node node, Path folder) {
        String name = node.text();
        return Scope.at(
                node,
                () -> Tracks.load(
                        Files.exists(folder.resolve(name))
                                ? folder.resolve(name).toString()
                                : name));
    }

    private static double margin(Node line) {
        line.allowOnly("margin_m");
        return line.find("margin_m")
                .map(node -> node.number(-MAX_MARGIN_M, MAX_MARGIN_M))
                .orElse(RaceLines.DEFAULT_MARGIN);
    }

    private static List<RoadPoint> obstacles(Node list, Track track) {
        if (list.items().size() > MAX_OBSTACLES) {
            throw list.error("past the limit of " + MAX_OBSTACLES + " obstacles.");
        }
        return list.items().stream().map(item -> obstacle(item, track)).toList();
    }

    private static RoadPoint obstacle(Node node, Track track) {
        node.allowOnly("s_m", "d_m");
        double s = node.get("s_m").number(0, Math.ceil(track.length()));
        double right = Math.ceil(10 * track.rightWidth(s)) / 10;
        double left = Math.ceil(10 * track.leftWidth(s)) / 10;
        return new RoadPoint(
                s, node.find("d_m").map(d -> d.number(-right, left)).orElse(0.0));
    }
}
