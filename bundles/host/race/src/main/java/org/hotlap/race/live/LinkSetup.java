package org.hotlap.race.live;

import org.hotlap.link.LinkSet;
import org.hotlap.link.Links;
import org.hotlap.profile.Profile;
import org.hotlap.profile.WatchdogConfig;

/** Joins a profile's first car to its links. */
public final class LinkSetup {
    private LinkSetup() {}

    /**
     * What a profile says of that car.
     *
     * @throws BadInputException if it has no link
     */
    public static WatchdogConfig watchdogConfig(Profile profile) {
        var link = profile.link()
                .orElseThrow(() -> profile.source()
                        .error("there is no link to a car. Add one, such as \"link: ros2\", or give --link."));
        var entry = profile.cars().get(0);
        return new WatchdogConfig(profile.course(), entry.believed(), entry.calibrated(), link);
    }

    /** Reads the links' settings, and opens nothing. */
    public static LinkSet configure(WatchdogConfig config, Links links) {
        return links.configure(
                config.link().links(),
                config.link().folder(),
                config.calibrated().calibration(),
                config.course().track());
    }
}
