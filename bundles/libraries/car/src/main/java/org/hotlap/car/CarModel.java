package org.hotlap.car;

import org.hotlap.api.car.Car;
import org.hotlap.api.car.Powertrain;
import org.hotlap.api.car.Tyre;

/** How a car's weight, downforce and cornering are shared among its tyres. Forces are in newtons. */
public final class CarModel {
    private static final Shared<Drive, Engine> ENGINES =
            new Shared<>(drive -> new Engine(drive.powertrain, drive.wheelRadius));
    private static final Shared<Tyre, TyreModel> TYRES = new Shared<>(TyreModel::new);

    private record Drive(Powertrain powertrain, double wheelRadius) {}

    private final Car car;
    private final Engine engine;
    private final TyreModel frontTyre;
    private final TyreModel rearTyre;
    private final double frontMass;
    private final double rearMass;
    private final double pitchLever;
    private final double rollLever;
    private final double drivenMass;

    public CarModel(Car car) {
        this.car = car;
        engine = ENGINES.of(new Drive(car.powertrain(), car.rearTyre().radius()));
        frontTyre = TYRES.of(car.frontTyre());
        rearTyre = TYRES.of(car.rearTyre());
        var body = car.body();
        frontMass = body.mass() * body.toRearAxle() / body.wheelbase();
        rearMass = body.mass() - frontMass;
        pitchLever = body.centreOfGravityHeight() / body.wheelbase();
        rollLever = body.mass() * body.centreOfGravityHeight() / body.trackWidth();
        drivenMass = body.mass() + wheelMass(car.frontTyre()) + wheelMass(car.rearTyre());
    }

    public Car car() {
        return car;
    }

    public Engine engine() {
        return engine;
    }

    /** The front axle while all four tyres push forward with {@code push}. */
    public Axle front(Demand demand, double push) {
        double load = frontMass * demand.normal()
                + pressure(demand.speed()) * car.aero().frontDownforceArea()
                - push * pitchLever;
        return Axle.loaded(
                frontTyre, load, demand.lateral() * rollLever * car.body().frontRollShare());
    }

    /** The rear axle while all four tyres push forward with {@code push}. */
    public Axle rear(Demand demand, double push) {
        double load = rearMass * demand.normal()
                + pressure(demand.speed()) * car.aero().rearDownforceArea()
                + push * pitchLever;
        return Axle.loaded(
                rearTyre, load, demand.lateral() * rollLever * (1 - car.body().frontRollShare()));
    }

    /** The front axle's part of the lateral force, when the yaw rate is steady. */
    public double frontForce(Demand demand) {
        return frontMass * demand.lateral();
    }

    /** The rear axle's part of the lateral force, when the yaw rate is steady. */
    public double rearForce(Demand demand) {
        return rearMass * demand.lateral();
    }

    /** The yaw moment that a slip angle makes at the front axle, over that at the rear. Above 1 the car oversteers. */
    public double yawMomentRatio(Demand demand, double push) {
        return car.body().toFrontAxle()
                * (front(demand, push).corneringStiffness() + 1)
                / (car.body().toRearAxle() * (rear(demand, push).corneringStiffness() + 1));
    }

    /** The steering that gives each N m of yaw moment in a steady turn: (1 / C_front + 1 / C_rear) / L. */
    public double steeringPerMoment(Demand demand, double push) {
        return (1 / (front(demand, push).corneringStiffness() + 1)
                        + 1 / (rear(demand, push).corneringStiffness() + 1))
                / car.body().wheelbase();
    }

    /** The air's drag, out of any slipstream. */
    public double drag(double speed) {
        return pressure(speed) * car.aero().dragArea();
    }

    /** All that holds the car back on level ground: air, rolling, and the tyres' slip in a turn. */
    public double resistance(Demand demand) {
        var front = front(demand, 0);
        var rear = rear(demand, 0);
        double rolling = front.load() * car.frontTyre().rollingResistance()
                + rear.load() * car.rearTyre().rollingResistance();
        double scrub = frontForce(demand) * front.slipAngle(frontForce(demand), 1)
                + rearForce(demand) * rear.slipAngle(rearForce(demand), 1);
        return drag(demand.speed()) + rolling + scrub;
    }

    /** The mass in kg that engine and brakes have to move: the car's, and its wheels' inertia. */
    public double drivenMass() {
        return drivenMass;
    }

    /** The brake pedal that holds the car at rest: its own weight, so that half of that force still holds on a bank of 30°. */
    public double holdingBrake() {
        return Math.min(1, car().body().mass() * Maths.GRAVITY / car().brakes().maxForce());
    }

    /** The inertia of an axle's two wheels, as a mass in kg at their tread. */
    public static double wheelMass(Tyre tyre) {
        return 2 * tyre.inertia() / (tyre.radius() * tyre.radius());
    }

    private double pressure(double speed) {
        return 0.5 * car.aero().airDensity() * speed * speed;
    }
}
