package org.hotlap.profile;

import java.nio.file.Path;
import org.hotlap.api.car.Body;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Tyre;
import org.hotlap.files.Node;

/** The car that a stack believes in: another car, or the simulated one with some parameters scaled. */
final class BelievedCar {
    private static final double LEAST_SCALE = 0.25;
    private static final double GREATEST_SCALE = 4;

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
                "friction_scale");
        return new BelievedCar(node)
                .scaled(node.find("car")
                        .map(car -> EntryReader.car(car, folder))
                        .orElse(simulated));
    }

    private Car scaled(Car car) {
        return new Car(
                car.name(),
                scaled(car.body()),
                car.aero(),
                scaled(car.frontTyre(), "front_"),
                scaled(car.rearTyre(), "rear_"),
                car.powertrain(),
                car.steering(),
                car.brakes(),
                car.limits());
    }

    private Body scaled(Body body) {
        return new Body(
                body.mass() * scale("mass"),
                body.yawInertia() * scale("yaw_inertia"),
                body.toFrontAxle(),
                body.toRearAxle(),
                body.centreOfGravityHeight(),
                body.trackWidth(),
                body.frontRollShare(),
                body.length(),
                body.width());
    }

    private Tyre scaled(Tyre tyre, String axle) {
        return new Tyre(
                tyre.radius(),
                tyre.inertia(),
                tyre.rollingResistance(),
                tyre.nominalLoad(),
                tyre.corneringStiffness() * scale("cornering_stiffness") * scale(axle + "cornering_stiffness"),
                tyre.stiffestLoad(),
                tyre.slipStiffness(),
                tyre.slipStiffnessGrowth(),
                scaled(tyre.lateral()),
                scaled(tyre.longitudinal()));
    }

    private Tyre.Curve scaled(Tyre.Curve curve) {
        double scale = scale("friction");
        return new Tyre.Curve(
                curve.friction() * scale, curve.frictionPerLoad() * scale, curve.shape(), curve.curvature());
    }

    private double scale(String parameter) {
        return scales.find(parameter + "_scale")
                .map(node -> node.number(LEAST_SCALE, GREATEST_SCALE))
                .orElse(1.0);
    }
}
