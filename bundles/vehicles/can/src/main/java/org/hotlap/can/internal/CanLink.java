package org.hotlap.can.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.can.Binding;
import org.hotlap.can.SignalMapping;
import org.hotlap.can.SignalRole;
import org.hotlap.can.dbc.Dbc;
import org.hotlap.files.Node;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.Connection;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.EmulatedPeer;
import org.hotlap.vehicle.link.Link;
import org.hotlap.vehicle.link.LinkContext;
import org.hotlap.vehicle.link.LinkName;
import org.hotlap.vehicle.link.LinkProbe;
import org.hotlap.vehicle.link.Playback;
import org.hotlap.vehicle.link.ReadingSink;
import org.hotlap.vehicle.link.StackEnd;
import org.osgi.service.component.annotations.Component;

/** The link to the drive-by-wire unit over its CAN bus. */
@LinkName("can")
@Component(service = Link.class)
public final class CanLink implements Link {
    private static final List<String> KEYS =
            List.of("dbc", "bus", "signals", "constants", "heartbeat_hz", EmulatedPeer.KEY);
    private static final List<String> SENSORS = List.of("chassis", "condition", "wheels", "race-control");
    private static final double USUAL_HEARTBEAT_HZ = 10;
    private static final double MAX_CONSTANT = 1e15;

    @Override
    public String name() {
        return "can";
    }

    @Override
    public Connection configure(LinkContext context) {
        context.allowOnly(
                Stream.concat(KEYS.stream(), DriveByWire.KEYS.stream()).toList());
        var file = context.find("dbc")
                .orElseThrow(
                        () -> context.settings().error("name the car's DBC file, as in {use: can, dbc: team.dbc}."));
        var changes = context.find("signals").map(node -> node.isMapping() ? node : Node.read(context.file(node)));
        var mapping = new SignalMapping(Dbc.read(context.file(file)), changes);
        var unit = DriveByWire.read(context);
        double heartbeat = context.find("heartbeat_hz")
                .map(node -> node.number(1, 1 / Tick.PERIOD))
                .orElse(USUAL_HEARTBEAT_HZ);
        var layout = new BusLayout(
                mapping, unit, constants(context, mapping), (int) Math.round(1 / (heartbeat * Tick.PERIOD)));
        layout.requireRange();
        var bus = context.find("bus").orElse(Node.of(SocketCan.NAME, "bus"));
        var port = context.transports().apply(bus).configure(context.within(bus));
        var sensors =
                SENSORS.stream().flatMap(name -> context.sensor(name).stream()).toList();
        var peer = EmulatedPeer.read(context);
        return new Connection() {
            @Override
            public List<Sensor> sensors() {
                return sensors;
            }

            @Override
            public StackEnd openStack(ReadingSink sink) {
                return new CanStackEnd(
                        layout,
                        frames -> port.open(CanTransport.Side.STACK, sink, frames),
                        new ReadingDecoder(layout, context, sink));
            }

            @Override
            public StackEnd openPlayback(Playback playback, ReadingSink sink) {
                return new CanStackEnd(
                        layout, frames -> port.play(playback, sink, frames), new ReadingDecoder(layout, context, sink));
            }

            @Override
            public LinkProbe openProbe(Set<Sensor> wanted, ReadingSink sink) {
                return new CanProbe(mapping, port, sink);
            }

            @Override
            public EmulatedPeer peer() {
                return peer;
            }

            @Override
            public CarEnd openCar(CarEnd.Listener listener) {
                return new CanCarEnd(layout, peer, port, sensors, listener);
            }
        };
    }

    private static Map<Binding, Double> constants(LinkContext context, SignalMapping mapping) {
        var constants = new LinkedHashMap<Binding, Double>();
        context.find("constants").map(Node::entries).orElse(Map.of()).forEach((name, node) -> {
            var binding =
                    mapping.bind(new SignalRole(name, SignalRole.Use.OPTIONAL_COMMAND, "", List.of()), name, node);
            double value = node.number(-MAX_CONSTANT, MAX_CONSTANT);
            if (!binding.holds(value)) {
                throw node.error(binding.name() + " cannot hold " + node.text() + ". Choose a value within its range.");
            }
            for (var taken : mapping.bindings()) {
                // A team may hold the switch of push-to-pass at a constant.
                if (!taken.role().equals(SignalRole.PUSH_TO_PASS)
                        && taken.message().equals(binding.message())
                        && (taken.signal().equals(binding.signal())
                                || !taken.role().isCommand())) {
                    throw node.error("that would overwrite " + taken.name() + ". Remove this key.");
                }
            }
            constants.put(binding, value);
        });
        return constants;
    }
}
