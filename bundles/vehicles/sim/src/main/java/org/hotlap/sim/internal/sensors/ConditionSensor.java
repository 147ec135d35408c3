package org.hotlap.sim.internal.sensors;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.world.View;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;

/** Tyre temperature and fuel level. */
public final class ConditionSensor extends InstantSensor {
    public ConditionSensor() {
        super("condition", Sensor.Kind.CHASSIS, 0.1);
    }

    @Override
    public Optional<Reading> measure(View view) {
        var machine = view.own().machine();
        var levels = Map.of(Gauge.TYRE_TEMPERATURE, machine.tyreTemperature(), Gauge.FUEL, machine.fuel());
        return Optional.of(Condition.of(sensor(), view.time(), levels, List.of()));
    }
}
