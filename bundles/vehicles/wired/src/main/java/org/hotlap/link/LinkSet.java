package org.hotlap.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.vehicle.calibration.Calibration;
import org.hotlap.vehicle.link.Connection;

/** The links to one car. The first takes the commands, and each sensor is carried by the first that can. */
public final class LinkSet {
    private final List<Connection> connections;
    private final Calibration calibration;
    private final Map<Sensor, Integer> carriers = new LinkedHashMap<>();

    public LinkSet(List<Connection> connections, Calibration calibration) {
        this.calibration = calibration;
        this.connections = List.copyOf(connections);
        for (int link = 0; link < connections.size(); link++) {
            for (var sensor : connections.get(link).sensors()) {
                carriers.putIfAbsent(sensor, link);
            }
        }
    }

    public List<Sensor> sensors() {
        return List.copyOf(carriers.keySet());
    }

    Calibration calibration() {
        return calibration;
    }

    /** Those of some sensors that the link at a place in the list carries. */
    Set<Sensor> carriedBy(int link, Collection<Sensor> sensors) {
        return sensors.stream().filter(sensor -> carries(link, sensor)).collect(Collectors.toSet());
    }

    boolean carries(int link, Sensor sensor) {
        return carriers.getOrDefault(sensor, -1) == link;
    }

    /** One end of every link, or of none if one cannot be opened. */
    <E> List<E> open(Function<Connection, E> opener, Consumer<E> closer) {
        var ends = new ArrayList<E>();
        try {
            connections.forEach(connection -> ends.add(opener.apply(connection)));
            return ends;
        } catch (RuntimeException e) {
            ends.forEach(closer);
            throw e;
        }
    }
}
