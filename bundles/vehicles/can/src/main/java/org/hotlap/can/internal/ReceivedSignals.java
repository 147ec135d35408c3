package org.hotlap.can.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hotlap.can.Binding;
import org.hotlap.can.SignalRole;
import org.hotlap.can.dbc.Dbc;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.LinkListener;

/** The newest value of each role that one side receives. It belongs to the thread that hears the bus. */
final class ReceivedSignals {
    private final Dbc dbc;
    private final LinkListener listener;
    private final Map<Integer, List<Binding>> byId;
    private final Map<SignalRole, Sample> samples = new HashMap<>();

    private record Sample(double value, double time) {}

    ReceivedSignals(Dbc dbc, List<Binding> signals, LinkListener listener) {
        this.dbc = dbc;
        this.listener = listener;
        byId = signals.stream()
                .collect(Collectors.groupingBy(binding -> binding.message().id()));
    }

    /** Takes a frame's values, and returns their roles. The frame of another message, or of no known time, has none. */
    List<SignalRole> take(CanFrame frame, double time) {
        var bindings = byId.get(frame.id());
        var message = dbc.message(frame).orElse(null);
        if (bindings == null || message == null || Double.isNaN(time)) {
            return List.of();
        } else if (frame.length() < message.length()) {
            listener.malformed(message.name(), "it is shorter than its " + message.length() + " bytes");
            return List.of();
        }
        var roles = new ArrayList<SignalRole>();
        for (var binding : bindings) {
            if (binding.message().extended() != frame.extended() || !message.has(binding.signal(), frame.data())) {
                continue;
            }
            var role = binding.role();
            double value = binding.read(frame.data());
            if (!Double.isFinite(value)) {
                listener.malformed(message.name(), binding.signal().name() + " is not a number");
                return List.of();
            } else if (SignalRole.REPORT_COUNTERS.contains(role) || SignalRole.COMMAND_COUNTERS.contains(role)) {
                listener.counter(binding.signal().name(), (int) value);
            }
            samples.put(role, new Sample(value, time));
            roles.add(role);
        }
        return roles;
    }

    /** NaN unless the role has been heard since that time. */
    double since(SignalRole role, double time) {
        var sample = samples.get(role);
        return sample == null || sample.time() < time ? Double.NaN : sample.value();
    }

    boolean everHeard(SignalRole role) {
        return samples.containsKey(role);
    }
}
