package org.hotlap.race.live;

import java.util.List;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.profile.Groundwork;
import org.hotlap.profile.Profile;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.wired.Harness;
import org.hotlap.wired.Links;

/** Joins a profile's first car to its links. */
public final class Hookup {
    private Hookup() {}

    /**
     * What a profile says of that car.
     *
     * @throws BadInputException if it has no link
     */
    public static Groundwork groundwork(Profile profile) {
        var link = profile.link()
                .orElseThrow(() -> profile.source()
                        .error("there is no link to a car. Add one, such as \"link: ros2\", or give --link."));
        return new Groundwork(profile.course(), profile.cars().get(0).believed(), link);
    }

    /** Reads the links' settings, and opens nothing. */
    public static Harness harness(Groundwork work, Links links) {
        return links.configure(
                work.link().links(),
                work.link().folder(),
                sensors(work),
                work.course().track());
    }

    private static List<Sensor> sensors(Groundwork work) {
        var course = work.course();
        var alone = new org.hotlap.sim.Event(
                course.track(),
                course.line(work.car()),
                List.of(new Entrant("car", work.car())),
                List.of(),
                Start.STANDING,
                1,
                1);
        return new Simulation(alone).vehicle(0).sensors();
    }
}
