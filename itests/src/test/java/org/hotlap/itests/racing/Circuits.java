package org.hotlap.itests.racing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.itests.TestData;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.itests.kit.ProfileRace;

/** The real road courses that racing is tried on: TUM's, and Putnam Park. */
final class Circuits {
    static final List<String> NAMES =
            List.of("Putnam", "Norisring", "Spielberg", "Monza", "Suzuka", "YasMarina", "Spa");

    private static final Map<String, ClosedLoop.Course> LOADED = new HashMap<>();

    private Circuits() {}

    /** The value of a profile's key {@code track}. */
    static String track(String name) {
        if (!NAMES.contains(name)) {
            return name;
        }
        return name.equals("Putnam")
                ? "['" + TestData.file("tracks/uva-deep-dynamics/putnam_inner_bound.csv") + "', '"
                        + TestData.file("tracks/uva-deep-dynamics/putnam_outer_bound.csv") + "']"
                : "'" + TestData.file("tracks/tumftm-racetrack-database/tracks/" + name + ".csv") + "'";
    }

    static ClosedLoop.Course course(String name) {
        return LOADED.computeIfAbsent(name, key -> {
            var course = ProfileRace.parse("{track: " + track(key) + "}").course();
            return new ClosedLoop.Course(course.track(), course.line(ClosedLoop.CAR));
        });
    }
}
