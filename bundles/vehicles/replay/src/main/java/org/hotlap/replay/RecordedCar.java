package org.hotlap.replay;

import java.util.List;
import java.util.Set;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.vehicle.Vehicle;

/** A car of a recording. It reports what was recorded, whatever it is told to do. */
public final class RecordedCar implements Vehicle {
    private final List<Sensor> sensors;
    private Readings readings = new Readings(0, List.of());

    public RecordedCar(List<Sensor> sensors) {
        this.sensors = sensors;
    }

    /** Sets what the next tick reads. */
    public void setReadings(Readings next) {
        readings = next;
    }

    @Override
    public List<Sensor> sensors() {
        return sensors;
    }

    @Override
    public void listenTo(Set<Sensor> wanted) {
        // Only the recorded sensors can report.
    }

    @Override
    public Readings read() {
        return readings;
    }

    @Override
    public void send(Command command) {
        // A recording does not respond to commands.
    }
}
