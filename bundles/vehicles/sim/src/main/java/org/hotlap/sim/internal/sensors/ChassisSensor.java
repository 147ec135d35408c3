package org.hotlap.sim.internal.sensors;

import java.util.List;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.world.View;

/** The drive-by-wire unit's feedback. */
public final class ChassisSensor extends InstantSensor {
    public ChassisSensor() {
        super("chassis", Sensor.Kind.CHASSIS, Tick.PERIOD);
    }

    @Override
    public List<Reading> measure(View view) {
        var machine = view.own().machine();
        return List.of(new Chassis(
                sensor(),
                view.time(),
                machine.steer(),
                machine.throttle(),
                machine.brake(),
                machine.gear(),
                machine.engineSpeed(),
                machine.pushToPass(),
                machine.pushToPassLeft(),
                0));
    }
}
