package org.hotlap.driver.internal.health;

import java.util.List;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.slots.SlotContext;
import org.hotlap.slots.SlotSet;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.LinkHealth;

/** Runs the monitors. They hear every reading, and review the car whenever planning is due. */
public final class HealthStage {
    private final List<Sensor> carried;
    private final Diagnostics diagnostics;
    private final SlotMonitor slots;
    private final SectorMonitor sectors;
    private final SensorMonitor sensors;
    private final PositionMonitor position;
    private final MechanicalMonitor mechanics;
    private final FuelMonitor fuel;
    private final EstimateMonitor estimates;
    private final SlideMonitor slides;
    private final ArmingMonitor arming = new ArmingMonitor();

    public HealthStage(SlotContext context, SlotSet slotSet, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        var setup = context.setup();
        carried = setup.sensors();
        context.listen(Sensor.Kind.CHASSIS);
        slots = new SlotMonitor(slotSet, diagnostics);
        sectors = new SectorMonitor(setup.track(), diagnostics);
        sensors = new SensorMonitor(slotSet, sectors, diagnostics);
        position = new PositionMonitor(setup, slotSet, diagnostics);
        mechanics = new MechanicalMonitor(setup.car(), diagnostics);
        fuel = new FuelMonitor(diagnostics);
        estimates = new EstimateMonitor(diagnostics);
        slides = new SlideMonitor(setup, diagnostics);
    }

    public void monitor(TickData tick) {
        if (tick.changedSensors != null) {
            sensors.expect(
                    carried.stream().filter(tick.changedSensors::contains).toList(), tick.time());
        }
        if (tick.resumed) {
            slides.release();
            mechanics.release();
            diagnostics.release();
        }
        for (var reading : tick.readings.fresh()) {
            accept(reading, tick.time());
        }
        mechanics.monitor(tick);
        if (tick.planningDue) {
            review(tick);
        }

        tick.offCourse = slides.offCourse();
        tick.throttleLocked = arming.throttleLocked();
        tick.holdUntilArmed = arming.hold();
    }

    private void accept(Reading reading, double time) {
        sensors.accept(reading, time);
        position.accept(reading);
        arming.accept(reading);
        if (reading instanceof Condition report) {
            fuel.accept(report);
        } else if (reading instanceof LinkHealth link) {
            link.stops().forEach(reason -> diagnostics.raise(Diagnostic.stop(reason), 0));
            link.warnings().forEach(reason -> diagnostics.raise(Diagnostic.warning(reason), 0));
        }
    }

    private void review(TickData tick) {
        slots.review(tick.car != null);
        sensors.review(tick.time());
        position.review(tick);
        fuel.review();
        estimates.review(tick);
        if (tick.car != null) {
            slides.review(tick.car, tick.place, tick.inPitLane);
            tick.visibleBand = sectors.visibleBand(tick.place, tick.time());
        }
        tick.lowFuel = fuel.fuelIsLow();

        tick.sectorUnknown = sectors.anyUnknown(tick.time());
    }
}
