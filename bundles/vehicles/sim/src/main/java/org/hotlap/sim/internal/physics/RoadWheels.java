package org.hotlap.sim.internal.physics;

import org.hotlap.api.car.SteeringLinkage;
import org.hotlap.car.Maths;
import org.hotlap.sim.plant.Plant;

/** The angle of the front wheels, which follows the steering actuator through a linkage with play and compliance. */
final class RoadWheels {
    /** The time constant with which the linkage gives way, in seconds. */
    private static final double YIELDING = 0.02;

    private static final double RESPONSE = Maths.lagStep(Plant.STEP, YIELDING);

    private final SteeringLinkage linkage;
    private double rack;
    private double deflection;

    RoadWheels(SteeringLinkage linkage) {
        this.linkage = linkage;
    }

    /** As if the wheels had long been at an angle. Returns the actuator's. */
    double settle(double angle, double frontForce) {
        deflection = linkage.compliance() * frontForce;
        rack = (angle + deflection - linkage.offset()) / linkage.gain();
        return rack;
    }

    /** The wheels' angle after a step, under the front axle's force to the left. */
    double step(double actuator, double frontForce) {
        rack = Maths.clamp(rack, actuator - linkage.play() / 2, actuator + linkage.play() / 2);
        deflection += RESPONSE * (linkage.compliance() * frontForce - deflection);
        return linkage.gain() * rack + linkage.offset() - deflection;
    }
}
