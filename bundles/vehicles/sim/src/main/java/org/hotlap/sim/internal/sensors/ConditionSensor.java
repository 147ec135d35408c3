package org.hotlap.sim.internal.sensors;

import java.util.Optional;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.world.View;
import org.hotlap.vehicle.Condition;

/** Tyre temperature and fuel level. */
public final class ConditionSensor extends InstantSensor {
    public ConditionSensor() {
        super("condition", Sensor.Kind.CHASSIS, 0.1);
    }

    @Override
    public Optional<Reading> measure(View view) {
        var machine = view.own().machine();
        return Optional.of(new Condition(sensor(), view.time(), machine.tyreTemperature(), machine.fuel()));
    }
}
