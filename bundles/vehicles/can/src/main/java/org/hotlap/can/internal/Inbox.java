package org.hotlap.can.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hotlap.can.Binding;
import org.hotlap.can.Role;
import org.hotlap.can.dbc.Dbc;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.Inlet;

/** The newest value of each role that one side receives. It belongs to the thread that hears the bus. */
final class Inbox {
    private final Dbc dbc;
    private final Inlet inlet;
    private final Map<Integer, List<Binding>> byId;
    private final Map<Role, Sample> samples = new HashMap<>();

    private record Sample(double value, double time) {}

    Inbox(Dbc dbc, List<Binding> signals, Inlet inlet) {
        this.dbc = dbc;
        this.inlet = inlet;
        byId = signals.stream()
                .collect(Collectors.groupingBy(binding -> binding.message().id()));
    }

    /** Takes a frame's values, and returns their roles. The frame of another message, or of no known time, has none. */
    List<Role> take(CanFrame frame, double time) {
        var bindings = byId.get(frame.id());
        var message = dbc.message(frame).orElse(null);
        if (bindings == null || message == null || Double.isNaN(time)) {
            return List.of();
        } else if (frame.length() < message.length()) {
            inlet.malformed(message.name(), "it is shorter than its " + message.length() + " bytes");
            return List.of();
        }
        var roles = new ArrayList<Role>();
        for (var binding : bindings) {
            if (binding.message().extended() != frame.extended() || !message.has(binding.signal(), frame.data())) {
                continue;
            }
            var role = binding.role();
            double value = binding.read(frame.data());
            if (!Double.isFinite(value)) {
                inlet.malformed(message.name(), binding.signal().name() + " is not a number");
                return List.of();
            } else if (Role.REPORT_COUNTERS.contains(role) || Role.COMMAND_COUNTERS.contains(role)) {
                inlet.counter(binding.signal().name(), (int) value);
            }
            samples.put(role, new Sample(value, time));
            roles.add(role);
        }
        return roles;
    }

    /** NaN unless the role has been heard since that time. */
    double since(Role role, double time) {
        var sample = samples.get(role);
        return sample == null || sample.time() < time ? Double.NaN : sample.value();
    }

    boolean everHeard(Role role) {
        return samples.containsKey(role);
    }
}
