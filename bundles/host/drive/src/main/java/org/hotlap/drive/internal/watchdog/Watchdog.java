package org.hotlap.drive.internal.watchdog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.drive.internal.watchdog.HeartbeatMemory.Word;
import org.hotlap.link.MonotonicClock;
import org.hotlap.link.StackLinks;
import org.hotlap.link.handshake.StackState;
import org.hotlap.safety.CommandGate;
import org.hotlap.safety.GateRequests;
import org.hotlap.vehicle.link.LinkCommand;

/**
 * Listens to the car and to the driving process's heartbeats. When those cease, it steers and brakes the car to rest.
 */
final class Watchdog {
    /** All times are in seconds. */
    private static final double ROUND = 0.005;

    /** When the whole machine has paused, the driving process has had no chance either until so many rounds have passed. */
    private static final int LEAST_ROUNDS = 4;

    /** Those rounds count from this age of the last tick. */
    private static final double OVERDUE = 0.025;

    /** It works out a stop so often, so that the code for one is loaded and compiled. */
    private static final int ROUNDS_PER_WARM_UP = 40;

    /** The demands, each to stay at rest, with which it proves at the start that it can send. */
    private static final int PROOFS = 20;

    /** It holds a car at rest for this long, asks for this long that the engine be shut down, and gives up after this long. */
    private static final double HOLDING = 1;

    private static final double SHUTTING_DOWN = 0.6;
    private static final double LONGEST_STOP = 120;

    private static final double AT_REST_MPS = 0.3;

    private final Setup setup;
    private final StackLinks links;
    private final HeartbeatMemory memory;
    private final MonotonicClock clock;
    private final BooleanSupplier parentEnded;
    private final Consumer<String> say;
    private final Map<Sensor, Reading> newest = new LinkedHashMap<>();

    Watchdog(
            Setup setup,
            StackLinks links,
            HeartbeatMemory memory,
            MonotonicClock clock,
            BooleanSupplier parentEnded,
            Consumer<String> say) {
        this.setup = setup;
        this.links = links;
        this.memory = memory;
        this.clock = clock;
        this.parentEnded = parentEnded;
        this.say = say;
    }

    /** Runs until the car needs it no more, and returns how it ended. It waits {@code timeout} for a beat. */
    String guard(double timeout) {
        links.listenTo(links.sensors().stream().filter(WatchdogDriver::reads).toList());
        prove();
        for (long round = 1, quiet = 0; !memory.isSet(Word.DISMISSED); round++) {
            memory.set(Word.ROUNDS, round);
            var readings = listen();
            // From the tick's beginning, since a process that is short of memory can stall between command and beat.
            double age = readings.time() - memory.tickTime();
            quiet = age > OVERDUE ? quiet + 1 : 0;
            boolean ended = parentEnded.getAsBoolean() && !memory.isSet(Word.DISMISSED);
            boolean frozen = quiet >= LEAST_ROUNDS && age > timeout;
            if ((ended || frozen) && memory.isSet(Word.GUARDED)) {
                return takeOver(memory.newest().orElseThrow(), ended ? "has ended" : "has frozen");
            } else if (ended) {
                return "The car was never armed.";
            } else if (round % ROUNDS_PER_WARM_UP == 0 && quiet < LEAST_ROUNDS) {
                memory.newest().ifPresent(heartbeat -> driverFrom(heartbeat).drive(readings));
            }
            clock.await(readings.time() + ROUND);
        }
        return "Dismissed.";
    }

    /** Once the car is heard, and before the driving process sends anything. */
    private void prove() {
        var gate = new CommandGate(setup.car());
        for (int sent = 0; sent < PROOFS && !parentEnded.getAsBoolean() && !memory.isSet(Word.DISMISSED); ) {
            var readings = listen();
            var chassis = readings.latest(Chassis.class);
            if (chassis.isPresent()) {
                var hold = gate.apply(gate.applied(chassis.get()), GateRequests.HOLD, null, 1, chassis.get());
                links.send(new LinkCommand(sent++, hold, StackState.DEFAULT.code(), 0, 0, new Vector(0, 0, 0)));
            }
            clock.await(readings.time() + Tick.PERIOD);
        }
        memory.set(Word.PROVED, PROOFS);
    }

    private String takeOver(Heartbeat last, String cause) {
        memory.set(Word.IN_CONTROL, 1);
        var stop = driverFrom(last);
        var before = last.demand();
        double start = clock.getAsDouble();
        double movedAt = start;
        for (long tick = 0; ; tick++) {
            var readings = listen();
            double time = readings.time();
            var command = stop.drive(readings);
            movedAt = stop.car().speed() > AT_REST_MPS ? time : movedAt;
            var state = time - movedAt > HOLDING ? StackState.SHUTDOWN : StackState.COORDINATED_STOP;
            int code = before.state() == StackState.EMERGENCY_SHUTDOWN.code() ? before.state() : state.code();
            var acceleration = new Vector(stop.car().ax(), stop.car().ay(), 0);
            links.send(new LinkCommand(
                    before.sequence() + tick, command, code, before.trackFlag(), before.vehicleFlag(), acceleration));
            if (tick == 0) {
                double delay = 1000 * (clock.getAsDouble() - last.time());
                say.accept(String.format(
                        Locale.ROOT,
                        "The driving process %s. The watchdog takes control, %.0f ms after its last tick, at %.1f m/s.",
                        cause,
                        delay,
                        last.snapshot().car().speed()));
            }
            if (time - movedAt > HOLDING + SHUTTING_DOWN || time - start > LONGEST_STOP) {
                String ending = time - movedAt > HOLDING
                        ? "The watchdog has brought the car to rest."
                        : "The watchdog gives up: the car does not stop.";
                say.accept(ending);
                return ending;
            }
            clock.await(time + Tick.PERIOD);
        }
    }

    private WatchdogDriver driverFrom(Heartbeat heartbeat) {
        return new WatchdogDriver(
                setup, heartbeat.snapshot(), heartbeat.demand().command());
    }

    /** The newest reading of each sensor, however old. */
    private Readings listen() {
        var readings = links.read();
        readings.fresh().forEach(reading -> newest.put(reading.sensor(), reading));
        return new Readings(readings.time(), List.copyOf(newest.values()));
    }
}
