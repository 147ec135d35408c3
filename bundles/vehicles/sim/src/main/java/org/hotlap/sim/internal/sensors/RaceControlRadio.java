package org.hotlap.sim.internal.sensors;

import java.util.List;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.View;
import org.hotlap.vehicle.RaceControl;

/** The receiver for race control's flags. */
public final class RaceControlRadio extends InstantSensor {
    public RaceControlRadio() {
        super("race-control", Sensor.Kind.RACE_CONTROL, 0.1);
    }

    @Override
    public List<Reading> measure(View view) {
        var shown = view.signals();
        return view.faults().contains(Fault.RADIO_LOSS)
                ? List.of()
                : List.of(new RaceControl(
                        sensor(), view.time(), shown.trackFlag(), shown.vehicleFlag(), shown.roundSpeed()));
    }
}
