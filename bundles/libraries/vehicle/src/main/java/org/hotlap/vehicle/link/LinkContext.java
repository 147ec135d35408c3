package org.hotlap.vehicle.link;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotlap.api.road.Origin;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.files.Node;

/**
 * The settings and car that a link is opened with.
 *
 * @param settings its entry in the profile: a bare name, or a mapping with {@code use}
 * @param folder what paths in the settings are relative to
 * @param commands whether it is the first link, which carries the commands and the chassis's reports
 * @param sensors all that the car has, with their calibration
 * @param origin of the world frame
 * @param transports finds the transport that a value names, or refuses it
 */
public record LinkContext(
        Node settings,
        Path folder,
        boolean commands,
        List<Sensor> sensors,
        Origin origin,
        Function<Node, CanTransport> transports) {

    /** The value of a setting that may be absent. */
    public Optional<Node> find(String key) {
        return settings.isMapping() ? settings.find(key) : Optional.empty();
    }

    /** Refuses every key but these and {@code use}. */
    public void allowOnly(Collection<String> keys) {
        if (settings.isMapping()) {
            settings.allowOnly(Stream.concat(Stream.of("use"), keys.stream()).toList());
        }
    }

    /** The same for a part of the settings, such as a transport's. */
    public LinkContext within(Node part) {
        return new LinkContext(part, folder, commands, sensors, origin, transports);
    }

    /** The file that a setting names. */
    public Path file(Node name) {
        try {
            return folder.resolve(name.text().strip());
        } catch (InvalidPathException e) {
            throw name.error("this is not a path: " + e.getReason() + ".");
        }
    }

    /** The car's sensor of that name. */
    public Optional<Sensor> sensor(String name) {
        return sensors.stream().filter(sensor -> sensor.name().equals(name)).findFirst();
    }
}
