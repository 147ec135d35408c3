package org.hotlap.track;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarFile;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Node;
import org.hotlap.track.survey.TrackOptions;

/** Writes surveys into a folder and loads them. */
record Surveys(Path folder) {
    static final Car CAR = CarFile.load("av21");

    Path write(String name, String header, List<String> rows) {
        AtomicFile.write(
                folder.resolve(name), (header.isEmpty() ? "" : header + "\n") + String.join("\n", rows) + "\n");
        return folder.resolve(name);
    }

    /** Options are given as keys and values in turn. */
    SurveyedTrack load(String spec, String... options) {
        var entries = new HashMap<String, Node>();
        for (int i = 0; i < options.length; i += 2) {
            entries.put(options[i], Node.of(options[i + 1], options[i]));
        }
        return Tracks.survey(spec, TrackOptions.read(entries), folder);
    }

    SurveyedTrack survey(String header, List<String> rows, String... options) {
        write("t.csv", header, rows);
        return load("t.csv", options);
    }

    Track track(String header, List<String> rows, String... options) {
        return survey(header, rows, options).track();
    }

    /** A quantity all round a lap, at places that fall between the knots. */
    static double[] along(Track track, DoubleUnaryOperator quantity) {
        return DoubleStream.iterate(0, s -> s < track.length(), s -> s + 0.37)
                .map(quantity)
                .toArray();
    }

    static double largest(Track track, DoubleUnaryOperator quantity) {
        return Arrays.stream(along(track, quantity)).map(Math::abs).max().orElseThrow();
    }

    /** How far a pose is outside the nearer edge; negative on the road. */
    static double outside(Track track, Pose pose) {
        var place = track.toRoad(pose);
        return Math.max(place.d() - track.leftWidth(place.s()), -place.d() - track.rightWidth(place.s()));
    }
}
