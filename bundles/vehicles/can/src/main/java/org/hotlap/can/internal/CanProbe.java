package org.hotlap.can.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.can.Binding;
import org.hotlap.can.SignalMapping;
import org.hotlap.can.SignalRole;
import org.hotlap.files.Numerals;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.LinkListener;
import org.hotlap.vehicle.link.LinkProbe;
import org.jspecify.annotations.Nullable;

/** Counts the frames of each signal that the stack reads, and looks for another sender of its commands. */
final class CanProbe implements LinkProbe {
    /** The actuators' reports count as silent after a fifth of a second, and the controller needs them far sooner. */
    private static final double LEAST_ACTUATOR_HZ = 50;

    private final SignalMapping mapping;
    private final ReceivedSignals signals;
    private final Map<SignalRole, Rate> rates = new HashMap<>();
    private final CanBus bus;

    CanProbe(SignalMapping mapping, CanTransport.Port port, LinkListener listener) {
        this.mapping = mapping;
        signals = new ReceivedSignals(mapping.dbc(), mapping.bindings(), listener);
        bus = port.open(CanTransport.Side.STACK, listener, this::received);
    }

    @Override
    public void poll() {
        bus.poll();
    }

    @Override
    public synchronized List<Finding> findings() {
        return mapping.bindings().stream()
                .filter(binding -> !binding.role().isCommand() || rates.containsKey(binding.role()))
                .map(this::finding)
                .toList();
    }

    @Override
    public void close() {
        bus.close();
    }

    private synchronized void received(CanFrame frame, double time) {
        signals.take(frame, time)
                .forEach(role -> rates.computeIfAbsent(role, none -> new Rate()).add(time));
    }

    private Finding finding(Binding binding) {
        var role = binding.role();
        var rate = rates.getOrDefault(role, new Rate());
        double value = signals.since(role, Double.NEGATIVE_INFINITY);
        String detail = rate.heard()
                ? (Numerals.show(Math.rint(value * 100) / 100) + " " + role.unit()).strip()
                : role.isNeeded() ? "" : "optional";
        return new Finding(
                binding.signal().name(),
                rate.heard(),
                binding.message().name(),
                rate.hertz(),
                detail,
                remedy(binding, rate, value));
    }

    private static @Nullable String remedy(Binding binding, Rate rate, double value) {
        var role = binding.role();
        var hertz = rate.hertz();
        if (role.isCommand()) {
            return "something else on the bus sends this command. Stop it before driving";
        } else if (!rate.heard()) {
            return role.isNeeded()
                    ? "no frame " + binding.message().id()
                            + " came. Check the bus and that the DBC is this car's, or name another signal as "
                            + role.key() + " in signals"
                    : null;
        } else if (role.equals(SignalRole.RACE_CONTROL_HEARD) && value == 0) {
            return "it is 0, so the flags do not count. Wait for race control; for AWSIM, which never sets it, write signals: {race_control_heard: none}";
        }
        return role.equals(SignalRole.STEER_REPORT) && hertz != null && hertz < LEAST_ACTUATOR_HZ
                ? "it comes too seldom. Have the unit send it at 100 Hz"
                : null;
    }
}
