package org.hotlap.vehicle.calibration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.vehicle.Vehicle;

/** A simulated car behind a calibration. A sensor that only the calibration has is silent. */
final class CalibratedVehicle implements Vehicle {
    private final Calibration calibration;
    private final Vehicle car;
    private final Map<Sensor, Sensor> labels = new HashMap<>();

    CalibratedVehicle(Calibration calibration, Vehicle car) {
        this.calibration = calibration;
        this.car = car;
        for (var real : car.sensors()) {
            calibration.sensors().stream()
                    .filter(label -> label.name().equals(real.name()) && label.kind() == real.kind())
                    .forEach(label -> labels.put(real, label));
        }
    }

    @Override
    public List<Sensor> sensors() {
        return calibration.sensors();
    }

    @Override
    public void listenTo(Set<Sensor> sensors) {
        car.listenTo(labels.entrySet().stream()
                .filter(label -> sensors.contains(label.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet()));
    }

    @Override
    public Readings read() {
        var readings = car.read();
        var labelled = readings.fresh().stream()
                .map(reading -> Calibration.labelled(reading, labels.getOrDefault(reading.sensor(), reading.sensor())))
                .toList();
        return calibration.fromCar(new Readings(readings.time(), labelled));
    }

    @Override
    public void send(Command command) {
        car.send(calibration.toCar(command));
    }
}
