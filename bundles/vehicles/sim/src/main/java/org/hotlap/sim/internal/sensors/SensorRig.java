package org.hotlap.sim.internal.sensors;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.world.View;
import org.jspecify.annotations.Nullable;

/** Samples a car's sensors at their rates, and delivers each reading after its latency. */
public final class SensorRig {
    /** Rounding in a sum of times must not put an event off by a tick. */
    private static final double TIME_TOLERANCE = 1e-6;

    private final List<Channel> channels;

    public SensorRig(List<SimulatedSensor> sensors) {
        channels = sensors.stream().map(Channel::new).toList();
        listenTo(Set.of());
    }

    public List<Sensor> sensors() {
        return channels.stream().map(channel -> channel.source.sensor()).toList();
    }

    public void listenTo(Set<Sensor> wanted) {
        for (var channel : channels) {
            var sensor = channel.source.sensor();
            channel.on = sensor.kind() == Sensor.Kind.CHASSIS || wanted.contains(sensor);
        }
    }

    public Readings read(View view) {
        var arrived = new ArrayList<Reading>();
        for (var channel : channels) {
            channel.sample(view);
            channel.deliver(view.time(), arrived);
        }
        return new Readings(view.time(), arrived);
    }

    private static final class Channel {
        private final SimulatedSensor source;
        private final Deque<Reading> pending = new ArrayDeque<>();
        private final @Nullable AsyncRenderer renderer;
        private volatile boolean on;
        private double due;

        Channel(SimulatedSensor source) {
            this.source = source;
            var kind = source.sensor().kind();
            renderer = kind == Sensor.Kind.LIDAR || kind == Sensor.Kind.CAMERA ? new AsyncRenderer() : null;
        }

        void sample(View view) {
            if (view.time() + TIME_TOLERANCE >= due && on) {
                double period = source.sensor().period();
                due = period * (Math.floor((view.time() + TIME_TOLERANCE) / period) + 1);
                if (renderer == null) {
                    pending.addAll(source.measure(view));
                } else {
                    renderer.submit(source, view);
                }
            }
        }

        void deliver(double time, List<Reading> arrived) {
            if (renderer != null) {
                renderer.collect(time + TIME_TOLERANCE - source.latency(), pending);
            }
            while (!pending.isEmpty() && pending.getFirst().time() + source.latency() <= time + TIME_TOLERANCE) {
                arrived.add(pending.removeFirst());
            }
        }
    }
}
