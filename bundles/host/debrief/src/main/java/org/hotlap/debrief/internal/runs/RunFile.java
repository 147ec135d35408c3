package org.hotlap.debrief.internal.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Origin;
import org.hotlap.files.Spelling;
import org.hotlap.recorder.setup.RecordedSetup;

/** A file that holds the runs of one or more cars. */
public interface RunFile {
    /**
     * Options for reading a file.
     *
     * @param columns the names of a table's columns, in place of its header
     * @param topic of a bag's odometry
     */
    record Options(List<String> columns, double steeringRatio, Optional<String> topic) {
        public static final Options NONE = new Options(List.of(), 1, Optional.empty());
    }

    Path path();

    /** At least one name. */
    List<String> cars();

    /** The track and the cars, if the file has them. */
    default Optional<RecordedSetup> setup() {
        return Optional.empty();
    }

    /** Reads one of its cars. The origin is that of the track, for positions in latitude and longitude. */
    CarRun read(String car, Optional<Origin> origin);

    /** The car of a name in any letter case. */
    default Optional<String> find(String name) {
        return cars().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    /** The same, where it has to be there. */
    default String get(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException(
                        path() + ": no car is named \"" + name + "\". " + Spelling.advice(name, "Cars", cars())));
    }

    /** The file's name without its ending, for a car that has no other. */
    default String stem() {
        return String.valueOf(path().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
