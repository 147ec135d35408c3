package org.hotlap.drive.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.link.LinkedCar;
import org.hotlap.profile.LinkConfig;
import org.hotlap.profile.WatchdogConfig;
import org.hotlap.vehicle.Phantoms;

/** The cars that only the profile knows of: its ghosts, and its obstacles at their surveyed places. */
final class GhostCars {
    /** The standard deviation that their positions are given, in metres. */
    private static final double ERROR = 0.1;

    private final Track track;
    private final List<LinkConfig.Ghost> cars = new ArrayList<>();
    private final String notice;
    private double time;

    GhostCars(WatchdogConfig config) {
        track = config.course().track();
        cars.addAll(config.link().ghosts());
        config.course().obstacles().forEach(place -> cars.add(new LinkConfig.Ghost(place, 0)));
        notice = "the opponents include cars that no sensor has seen, with negative ids. Ghosts: "
                + config.link().ghosts().size() + "; surveyed obstacles: "
                + config.course().obstacles().size();
    }

    /** The warning that stands for as long as there are any. */
    Optional<String> notice() {
        return cars.isEmpty() ? Optional.empty() : Optional.of(notice);
    }

    /** Where they are at a later time. They wait until they are {@code running}. */
    Optional<Phantoms> at(double now, boolean running) {
        double elapsed = running ? now - time : 0;
        time = now;
        var opponents = new ArrayList<Opponent>();
        for (int i = 0; i < cars.size(); i++) {
            var ghost = cars.get(i);
            double speed = running ? ghost.speed() : 0;
            double d = ghost.start().d();
            // At an offset d the road is shorter than its reference line by the factor 1 − κ d.
            double progress =
                    speed / Math.max(0.1, 1 - track.curvature(ghost.start().s()) * d);
            double s = track.wrap(ghost.start().s() + progress * elapsed);
            cars.set(i, new LinkConfig.Ghost(new RoadPoint(s, d), ghost.speed()));
            var centre = track.toWorld(s, d);
            double yaw = track.heading(s);
            opponents.add(new Opponent(
                    -1 - i,
                    centre.x(),
                    centre.y(),
                    yaw,
                    speed * Math.cos(yaw),
                    speed * Math.sin(yaw),
                    progress * track.curvature(s),
                    0,
                    Covariance.round(ERROR)));
        }
        return cars.isEmpty() ? Optional.empty() : Optional.of(new Phantoms(LinkedCar.LINK, now, opponents));
    }
}
