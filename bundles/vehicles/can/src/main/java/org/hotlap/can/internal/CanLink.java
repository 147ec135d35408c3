package org.hotlap.can.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.can.Binding;
import org.hotlap.can.Mapping;
import org.hotlap.can.Role;
import org.hotlap.can.dbc.Dbc;
import org.hotlap.files.Node;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.Connection;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.Intake;
import org.hotlap.vehicle.link.Link;
import org.hotlap.vehicle.link.StackEnd;
import org.hotlap.vehicle.link.Wire;
import org.hotlap.vehicle.link.Wiring;
import org.osgi.service.component.annotations.Component;

/** The link to the drive-by-wire unit over its CAN bus. */
@Wire("can")
@Component(service = Link.class)
public final class CanLink implements Link {
    private static final List<String> KEYS = List.of("dbc", "bus", "signals", "constants", "heartbeat_hz");
    private static final List<String> SENSORS = List.of("chassis", "condition", "wheels", "race-control");
    private static final double USUAL_HEARTBEAT_HZ = 10;
    private static final double MAX_CONSTANT = 1e15;

    @Override
    public String name() {
        return "can";
    }

    @Override
    public Connection configure(Wiring wiring) {
        wiring.allowOnly(Stream.concat(KEYS.stream(), DriveByWire.KEYS.stream()).toList());
        var file = wiring.find("dbc")
                .orElseThrow(
                        () -> wiring.settings().error("name the car's DBC file, as in {use: can, dbc: team.dbc}."));
        var changes = wiring.find("signals").map(node -> node.isMapping() ? node : Node.read(wiring.file(node)));
        var mapping = new Mapping(Dbc.read(wiring.file(file)), changes);
        var unit = DriveByWire.read(wiring);
        double heartbeat = wiring.find("heartbeat_hz")
                .map(node -> node.number(1, 1 / Tick.PERIOD))
                .orElse(USUAL_HEARTBEAT_HZ);
        var layout =
                new Layout(mapping, unit, constants(wiring, mapping), (int) Math.round(1 / (heartbeat * Tick.PERIOD)));
        layout.requireRoom();
        var bus = wiring.find("bus").orElse(Node.of(SocketCan.NAME, "bus"));
        var port = wiring.transports().apply(bus).configure(wiring.within(bus));
        var sensors =
                SENSORS.stream().flatMap(name -> wiring.sensor(name).stream()).toList();
        return new Connection() {
            @Override
            public List<Sensor> sensors() {
                return sensors;
            }

            @Override
            public StackEnd openStack(Intake intake) {
                return new CanStack(layout, port, new Instruments(layout, wiring, intake), intake);
            }

            @Override
            public CarEnd openCar(CarEnd.Listener listener) {
                return new CanCar(layout, port, sensors, listener);
            }
        };
    }

    private static Map<Binding, Double> constants(Wiring wiring, Mapping mapping) {
        var constants = new LinkedHashMap<Binding, Double>();
        wiring.find("constants").map(Node::entries).orElse(Map.of()).forEach((name, node) -> {
            var binding = mapping.bind(new Role(name, Role.Use.OPTIONAL_COMMAND, "", List.of()), name, node);
            double value = node.number(-MAX_CONSTANT, MAX_CONSTANT);
            if (!binding.holds(value)) {
                throw node.error(binding.name() + " cannot hold " + node.text() + ". Choose a value within its range.");
            }
            for (var taken : mapping.bindings()) {
                if (taken.message().equals(binding.message())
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
