package org.hotlap.track;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Track;
import org.hotlap.files.Spelling;
import org.hotlap.track.internal.builtin.BuiltInTracks;
import org.hotlap.track.internal.frame.SplineTrack;
import org.hotlap.track.internal.pits.PitLanes;
import org.hotlap.track.internal.shaping.ScaleModel;
import org.hotlap.track.internal.shaping.TrackBuilder;
import org.hotlap.track.survey.Survey;
import org.hotlap.track.survey.SurveyReader;
import org.hotlap.track.survey.TrackOptions;

/** Loads tracks. A track is named by a built-in name, a file, or {@code LEFT,RIGHT} for two boundary files. */
public final class Tracks {
    /** The tracks that need no file. */
    public static final List<String> BUILT_IN = List.copyOf(BuiltInTracks.NAMES);

    private Tracks() {}

    /** Loads a track from the working directory. What had to be inferred is noted on standard error. */
    public static Track load(String spec) {
        return load(spec, TrackOptions.NONE, Path.of(""));
    }

    /** The same with options, and with paths relative to a folder. */
    public static Track load(String spec, TrackOptions options, Path folder) {
        return survey(spec, options, folder).withNotesShown();
    }

    /** Loads a track together with its survey, and prints nothing. */
    public static SurveyedTrack survey(String spec, TrackOptions options, Path folder) {
        String builtIn = spec.strip().toLowerCase(Locale.ROOT);
        if (BuiltInTracks.NAMES.contains(builtIn)) {
            var track = withOwnPitLane(BuiltInTracks.named(builtIn, options), options, folder);
            return new SurveyedTrack(track, List.of(), 0, 0, List.of());
        }
        var files = files(spec, folder);
        var notes = new LinkedHashSet<String>();
        var reader = new SurveyReader(options, notes::add);
        var survey = files.size() == 1
                ? reader.track(files.get(0))
                : new Survey.Edges(reader.line(files.get(0)), reader.line(files.get(1)), true);
        TrackBuilder trackBuilder;
        SplineTrack built;
        try {
            trackBuilder = new TrackBuilder(survey, options, notes::add);
            built = trackBuilder.track(name(files), reader.origin());
        } catch (BadInputException e) {
            throw ScaleModel.error(survey).orElse(e);
        }
        return new SurveyedTrack(
                withOwnPitLane(built, options, folder),
                survey.traces(),
                trackBuilder.tolerance(),
                trackBuilder.deviation(),
                List.copyOf(notes));
    }

    /** The one or two files that a track's name stands for. A comma may also be part of a file's name. */
    public static List<Path> files(String spec, Path folder) {
        if (BuiltInTracks.NAMES.contains(spec.strip().toLowerCase(Locale.ROOT))) {
            return List.of();
        }
        if (!spec.isBlank() && Files.exists(resolve(folder, spec))) {
            return List.of(resolve(folder, spec));
        }
        for (int comma = spec.indexOf(','); comma > 0; comma = spec.indexOf(',', comma + 1)) {
            var left = resolve(folder, spec.substring(0, comma));
            if (Files.exists(left) || comma == spec.lastIndexOf(',')) {
                return List.of(left, resolve(folder, spec.substring(comma + 1)));
            }
        }
        throw new BadInputException(
                (spec.isBlank() ? "\"\"" : resolve(folder, spec)) + ": no such file or built-in track. "
                        + Spelling.advice(spec.strip(), "Built in", BuiltInTracks.NAMES));
    }

    private static Track withOwnPitLane(SplineTrack track, TrackOptions options, Path folder) {
        return options.pitLane()
                .map(node -> track.with(PitLanes.read(node, track, folder, SurveyedTrack::show)))
                .orElse(track);
    }

    private static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name.strip());
        } catch (InvalidPathException e) {
            throw new BadInputException(name + ": cannot be the name of a file: " + e.getReason() + ".", e);
        }
    }

    /** A file's name without its ending; of two, the words that they start with in common. */
    private static String name(List<Path> files) {
        var names = files.stream()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""))
                .toList();
        String first = names.get(0);
        int differ =
                Arrays.mismatch(first.toCharArray(), names.get(names.size() - 1).toCharArray());
        String common = differ < 0 ? first : first.substring(0, differ).replaceFirst("[-_. ]*[^-_. ]*$", "");
        return common.isEmpty() ? first : common;
    }
}
