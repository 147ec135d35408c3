package org.hotlap.car.dynamics;

import org.hotlap.api.car.Aero;
import org.hotlap.api.car.Brakes;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Powertrain;
import org.hotlap.api.car.Steering;
import org.hotlap.api.car.Tyre;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.car.CarModel;
import org.hotlap.car.Envelope;

/** The car file corrected by an estimate, with its models. Grip is left as filed, since that goes by place. */
public final class EstimatedCar {
    private final Car filed;
    private CarEstimate estimate = CarEstimate.AS_FILED;
    private PedalEnvelope pedals;

    public EstimatedCar(Car filed) {
        this.filed = filed;
        pedals = new PedalEnvelope(filed);
    }

    /** Takes the newest estimate, and says whether that is another one. */
    public boolean follow(CarEstimate newest) {
        if (newest.equals(estimate)) {
            return false;
        }
        estimate = newest;
        pedals = new PedalEnvelope(corrected(filed, newest));
        return true;
    }

    public CarEstimate estimate() {
        return estimate;
    }

    public Car car() {
        return model().car();
    }

    public CarModel model() {
        return envelope().model();
    }

    public Envelope envelope() {
        return pedals.envelope();
    }

    public PedalEnvelope pedals() {
        return pedals;
    }

    private static Car corrected(Car car, CarEstimate estimate) {
        var aero = car.aero();
        var steering = car.steering();
        var brakes = car.brakes();
        return new Car(
                car.name(),
                car.body(),
                new Aero(
                        aero.dragArea() * estimate.drag().value(),
                        aero.frontDownforceArea(),
                        aero.rearDownforceArea(),
                        aero.airDensity()),
                stiffened(car.frontTyre(), estimate.frontStiffness().value()),
                stiffened(car.rearTyre(), estimate.rearStiffness().value()),
                scaled(car.powertrain(), estimate.driveForce().value()),
                new Steering(
                        steering.maxAngle(),
                        steering.maxRate(),
                        Math.max(0, steering.delay() + estimate.steeringDelay().value()),
                        steering.lag()),
                new Brakes(
                        brakes.maxForce() * estimate.brakeForce().value(),
                        brakes.frontShare(),
                        brakes.delay(),
                        brakes.lag()),
                car.limits());
    }

    private static Tyre stiffened(Tyre t, double factor) {
        return new Tyre(
                t.radius(),
                t.inertia(),
                t.rollingResistance(),
                t.nominalLoad(),
                t.corneringStiffness() * factor,
                t.stiffestLoad(),
                t.slipStiffness(),
                t.slipStiffnessGrowth(),
                t.lateral(),
                t.longitudinal());
    }

    private static Powertrain scaled(Powertrain p, double factor) {
        var torque = p.torque().stream()
                .map(row -> new Powertrain.Torque(
                        row.engineSpeed(), factor * row.closed(), factor * row.half(), factor * row.full()))
                .toList();
        return new Powertrain(
                torque, p.gears(), p.finalDrive(), p.efficiency(), p.lag(), p.shiftTime(), p.pushToPass());
    }
}
