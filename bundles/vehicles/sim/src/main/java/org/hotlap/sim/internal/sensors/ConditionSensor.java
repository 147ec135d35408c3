package org.hotlap.sim.internal.sensors;

import java.util.EnumMap;
import java.util.List;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.TyreWarmth;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.View;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;

/** The gauges. Tyre temperature, fuel and a puncture are simulated; the rest follow from them and from the engine. */
public final class ConditionSensor extends InstantSensor {
    /** A tyre's pressure when it is cold in kPa, and its rise for each °C of its tread. */
    private static final double COLD_PRESSURE = 140;

    private static final double PRESSURE_RISE = 0.5;

    /** In kPa: the oil's at idle, its rise for each rad/s, and the fuel's. */
    private static final double IDLE_OIL = 180;

    private static final double OIL_RISE = 0.45;
    private static final double FUEL_PRESSURE = 400;

    /** In °C. */
    private static final double COOLANT = 85;

    /** In V, with and without the alternator. */
    private static final double CHARGING = 13.8;

    private static final double DISCHARGING = 12.5;

    public ConditionSensor() {
        super("condition", Sensor.Kind.CHASSIS, 0.1);
    }

    @Override
    public List<Reading> measure(View view) {
        var machine = view.own().machine();
        boolean running = !view.faults().contains(Fault.ENGINE_STALL);
        double pressure = COLD_PRESSURE + PRESSURE_RISE * (machine.tyreTemperature() - TyreWarmth.COLD);
        var levels = new EnumMap<Gauge, Double>(Gauge.class);
        levels.put(Gauge.TYRE_TEMPERATURE, machine.tyreTemperature());
        levels.put(Gauge.FUEL, machine.fuel());
        levels.put(Gauge.OIL_PRESSURE, running ? IDLE_OIL + OIL_RISE * machine.engineSpeed() : 0);
        levels.put(Gauge.FUEL_PRESSURE, running && machine.fuel() > 0 ? FUEL_PRESSURE : 0);
        levels.put(Gauge.COOLANT_TEMPERATURE, COOLANT);
        levels.put(Gauge.BATTERY_VOLTAGE, running ? CHARGING : DISCHARGING);
        Gauge.TYRE_PRESSURES.forEach(tyre -> levels.put(tyre, pressure));
        levels.put(Gauge.REAR_RIGHT_PRESSURE, pressure * machine.inflation());
        return List.of(Condition.of(sensor(), view.time(), levels, List.of()));
    }
}
