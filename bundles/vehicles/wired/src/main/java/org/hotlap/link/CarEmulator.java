package org.hotlap.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.link.handshake.SimulatedUnit;
import org.hotlap.link.handshake.StackState;
import org.hotlap.link.handshake.UnitState;
import org.hotlap.link.internal.monitor.MessageMonitor;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.Vehicle;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.CarReport;
import org.hotlap.vehicle.link.WireFault;

/** Presents a simulated car over the links, with a drive-by-wire unit between the stack and its actuators. */
public final class CarEmulator implements AutoCloseable {
    /** The last command is held for this long, in seconds, before the unit brakes by itself. A real unit's time is not known. */
    private static final double COMMAND_TIMEOUT = 1;

    private static final double AT_REST = 0.5;

    private final LinkSet linkSet;
    private final Vehicle car;
    private final boolean hot;
    private final CommandListener listener;
    private final FaultInjector faultInjector = new FaultInjector();
    private List<CarEnd> ends;
    private SimulatedUnit unit;
    private Set<Sensor> wanted = Set.of();
    private int vehicleFlag;
    private double time;

    /** Hears the stack. */
    private static final class CommandListener extends MessageMonitor implements CarEnd.Listener {
        private volatile Command command = new Command(0, 0, 0, 1);
        private volatile StackState stack = StackState.DEFAULT;
        private volatile double commandedAt = Double.NaN;
        private volatile double longestSilence;

        CommandListener(DoubleSupplier clock) {
            super(clock);
        }

        @Override
        public synchronized void command(Command wanted) {
            if (!Double.isFinite(wanted.steer() + wanted.throttle() + wanted.brake())) {
                malformed("the commands", "one is not a number");
                return;
            }
            double now = now();
            if (stack.underWay() && now - commandedAt > longestSilence) {
                longestSilence = now - commandedAt;
            }
            command = wanted;
            commandedAt = now;
        }

        @Override
        public void heartbeat(int state) {
            stack = StackState.of(state);
        }

        @Override
        public void restarted(String source) {
            // A watchdog that takes over is a new sender too, and has to be obeyed.
            diagnostics().warn("restart", source + " has a new sender");
        }
    }

    /**
     * Opens the links.
     *
     * @param hot whether the unit is in its driving state from the beginning, and needs no handshake
     * @param clock monotonic, in seconds
     */
    public CarEmulator(LinkSet linkSet, Vehicle car, boolean hot, DoubleSupplier clock) {
        this.linkSet = linkSet;
        // The links know the sensors as they are calibrated. The corrections are the stack's to make.
        this.car = new PeerVehicle(linkSet, car);
        this.hot = hot;
        listener = new CommandListener(clock);
        unit = new SimulatedUnit(hot, 0);
        ends = open();
    }

    /**
     * Publishes the car's readings, and sets its actuators for the next step.
     *
     * @param speed the car's true one, in m/s
     * @param epochNanos the Unix time at which the simulator's clock stood at zero
     */
    public void exchange(double speed, long epochNanos) {
        listen();
        var readings = withStartUpFlags(car.read());
        time = readings.time();
        publish(faultInjector.report(readings, unit.state().code(), epochNanos));
        ends.forEach(CarEnd::poll);
        boolean lost =
                silence() > COMMAND_TIMEOUT || !listener.diagnostics().stops().isEmpty();
        unit.step(listener.stack, vehicleFlag, lost, speed < AT_REST, time);
        car.send(unit.pass(listener.command, speed < AT_REST));
    }

    /** Injects a fault from now on, for so many seconds. */
    public void inject(WireFault fault, double duration) {
        if (fault == WireFault.PEER_RESTART) {
            close();
            ends = open();
            unit = new SimulatedUnit(hot, time);
        } else {
            faultInjector.begin(fault, time + duration);
        }
    }

    /** Whether the stack is through its handshake, or after a hot start, has opened the throttle. */
    public boolean released() {
        return unit.state() == UnitState.DRIVING && (hot ? listener.command.throttle() > 0 : listener.stack.underWay());
    }

    /** The stack's last {@code ct_state} and the unit's {@code sys_state}, in words. */
    public String states() {
        return String.format(
                Locale.ROOT,
                "ct_state %d, sys_state %d",
                listener.stack.code(),
                unit.state().code());
    }

    /** What is wrong with the stack's messages. */
    public List<String> troubles() {
        return listener.diagnostics().all();
    }

    /** Since the last command, in seconds; NaN before the first. */
    public double silence() {
        return listener.now() - listener.commandedAt;
    }

    /** The longest time between two commands while the stack was under way, in seconds. */
    public double longestSilence() {
        return listener.longestSilence;
    }

    @Override
    public void close() {
        ends.forEach(CarEnd::close);
        ends = List.of();
    }

    private List<CarEnd> open() {
        return linkSet.open(connection -> connection.openCar(listener), CarEnd::close);
    }

    private void listen() {
        var now = new HashSet<Sensor>();
        for (int link = 0; link < ends.size(); link++) {
            now.addAll(linkSet.carriedBy(link, ends.get(link).wanted()));
        }
        if (!now.equals(wanted)) {
            wanted = now;
            car.listenTo(now);
        }
    }

    private Readings withStartUpFlags(Readings readings) {
        var fresh = new ArrayList<>(readings.fresh());
        for (int i = 0; i < fresh.size(); i++) {
            if (fresh.get(i) instanceof RaceControl race) {
                var shown = unit.flags(race, listener.stack);
                vehicleFlag = shown.vehicleFlag();
                fresh.set(i, shown);
            }
        }
        return new Readings(readings.time(), fresh);
    }

    private void publish(CarReport report) {
        for (int link = faultInjector.has(WireFault.SILENT_BUS, time) ? 1 : 0; link < ends.size(); link++) {
            int carrier = link;
            var own = report.readings().fresh().stream().filter(reading -> linkSet.carries(carrier, reading.sensor()));
            ends.get(link)
                    .publish(new CarReport(
                            report.sequence(),
                            new Readings(time, own.toList()),
                            report.systemState(),
                            report.epochNanos()));
        }
        if (faultInjector.has(WireFault.MALFORMED_MESSAGE, time)) {
            ends.forEach(CarEnd::garble);
        }
    }
}
