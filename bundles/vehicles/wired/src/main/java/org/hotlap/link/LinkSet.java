package org.hotlap.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.link.internal.monitor.ReadingQueue;
import org.hotlap.vehicle.calibration.Calibration;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.Connection;
import org.hotlap.vehicle.link.EmulatedPeer;
import org.hotlap.vehicle.link.LinkProbe;
import org.hotlap.vehicle.link.Playback;
import org.hotlap.vehicle.link.ReadingSink;
import org.hotlap.vehicle.link.StackEnd;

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

    /** The same links, whose stack's ends read a recording. */
    public LinkSet playing(Playback playback) {
        return new LinkSet(
                connections.stream()
                        .<Connection>map(link -> new PlaybackConnection(link, playback))
                        .toList(),
                calibration);
    }

    /** Listens on all links for so many seconds, and says what was heard of the chassis and of these sensors. */
    public List<LinkProbe.Finding> examine(Set<Sensor> sensors, double seconds) {
        var clock = MonotonicClock.fromNow();
        var readingQueue = new ReadingQueue(clock);
        var probes = open(
                link -> link.openProbe(carriedBy(connections.indexOf(link), sensors), readingQueue), LinkProbe::close);
        try {
            var troubles = new LinkedHashSet<String>();
            for (double end = clock.getAsDouble() + seconds;
                    clock.getAsDouble() < end;
                    clock.await(clock.getAsDouble() + Tick.PERIOD / 2)) {
                probes.forEach(LinkProbe::poll);
                readingQueue.take();
                troubles.addAll(readingQueue.diagnostics().all());
            }
            return Stream.concat(
                            probes.stream().flatMap(probe -> probe.findings().stream()),
                            troubles.stream()
                                    .map(trouble -> new LinkProbe.Finding("link", true, null, null, "", trouble)))
                    .toList();
        } finally {
            probes.forEach(LinkProbe::close);
        }
    }

    private record PlaybackConnection(Connection link, Playback playback) implements Connection {
        @Override
        public List<Sensor> sensors() {
            return link.sensors();
        }

        @Override
        public StackEnd openStack(ReadingSink sink) {
            return link.openPlayback(playback, sink);
        }

        @Override
        public CarEnd openCar(CarEnd.Listener listener) {
            return link.openCar(listener);
        }
    }

    /** Whom the link that carries a sensor emulates. */
    EmulatedPeer peer(Sensor sensor) {
        return connections.get(carriers.getOrDefault(sensor, 0)).peer();
    }

    /** Whom the link that takes the commands emulates. */
    EmulatedPeer peer() {
        return connections.get(0).peer();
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
