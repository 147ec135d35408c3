package org.hotlap.profile;

import java.nio.file.Path;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarScaling;
import org.hotlap.files.Node;

/** The car that a stack believes in: another car, or the simulated one with some parameters scaled. */
final class BelievedCar {
    static final double LEAST_SCALE = 0.25;
    static final double GREATEST_SCALE = 4;

    private final Node scales;

    private BelievedCar(Node scales) {
        this.scales = scales;
    }

    static Car read(Node node, Car simulated, Path folder) {
        if (!node.isMapping()) {
            return EntryReader.car(node, folder);
        }
        node.allowOnly(
                "car",
                "mass_scale",
                "yaw_inertia_scale",
                "cornering_stiffness_scale",
                "front_cornering_stiffness_scale",
                "rear_cornering_stiffness_scale",
                "friction_scale",
                "brake_force_scale");
        return new BelievedCar(node)
                .scaled(node.find("car")
                        .map(car -> EntryReader.car(car, folder))
                        .orElse(simulated));
    }

    private Car scaled(Car car) {
        double stiffness = scale("cornering_stiffness");
        return new CarScaling(
                        scale("mass"),
                        scale("yaw_inertia"),
                        stiffness * scale("front_cornering_stiffness"),
                        stiffness * scale("rear_cornering_stiffness"),
                        scale("friction"),
                        scale("brake_force"))
                .applyTo(car);
    }

    private double scale(String parameter) {
        return scales.find(parameter + "_scale")
                .map(node -> node.number(LEAST_SCALE, GREATEST_SCALE))
                .orElse(1.0);
    }
}
