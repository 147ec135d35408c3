package org.hotlap.car;

import org.hotlap.api.car.Car;

/**
 * The car's steady-state limits: how fast it can corner, and how hard it can then accelerate or brake. Each axle has its
 * own friction ellipse, with downforce, banking and load transfer. Curvature is in 1/m and accelerations in m/s².
 */
public final class Envelope {
    /** Load transfer and force depend on each other; each round cuts the error to about a seventh. */
    private static final int ROUNDS = 3;

    private static final double SPEED_TOLERANCE = 0.002;
    private static final double FORCE_TOLERANCE = 10;

    private final CarModel model;
    private final double grip;

    public Envelope(Car car) {
        this(new CarModel(car), 1);
    }

    private Envelope(CarModel model, double grip) {
        this.model = model;
        this.grip = grip;
    }

    /** The same car with its friction scaled. It is cheap to make. */
    public Envelope withGrip(double scale) {
        return new Envelope(model, grip * scale);
    }

    public CarModel model() {
        return model;
    }

    /** The highest speed at which the tyres hold a turn and the drive that it takes, up to the redline. */
    public double maxSpeed(double curvature, double banking) {
        return Maths.largest(
                1,
                model.engine().redlineSpeed(),
                SPEED_TOLERANCE,
                speed -> corners(Demand.turning(speed, curvature, banking)));
    }

    /** Whether the tyres hold a steady turn, and the drive that it takes. */
    public boolean corners(Demand demand) {
        double push = model.resistance(demand);
        return Math.abs(model.frontForce(demand))
                        <= grip * model.front(demand, push).lateralPeak()
                && push <= model.rear(demand, push).spare(model.rearForce(demand), grip);
    }

    /** The most acceleration that power and traction allow. It is negative above the speed that they can hold. */
    public double acceleration(double speed, double curvature, double banking, double slope) {
        var demand = Demand.turning(speed, curvature, banking);
        double resistance = resistance(demand, slope);
        var engine = model.engine();
        double force = Math.min(engine.force(speed, engine.strongestGear(speed), 1), maxDrive(demand, resistance));
        return (force - resistance) / model.drivenMass();
    }

    /** The most deceleration before an axle locks, in the gear whose engine braking disturbs the balance least. */
    public double braking(double speed, double curvature, double banking, double slope) {
        var demand = Demand.turning(speed, curvature, banking);
        double resistance = resistance(demand, slope);
        double engineDrag = -model.engine().force(speed, model.engine().coastingGear(speed), 0);
        return (maxRetardation(demand, resistance, engineDrag) + resistance) / model.drivenMass();
    }

    /** The force in newtons that holds the car back: air, rolling, cornering and the hill. */
    public double resistance(double speed, double curvature, double banking, double slope) {
        return resistance(Demand.turning(speed, curvature, banking), slope);
    }

    /** The same for any demand. */
    public double resistance(Demand demand, double slope) {
        return model.resistance(demand) + model.car().body().mass() * Maths.GRAVITY * slope;
    }

    /** The most force from the engine, in newtons, that the rear tyres can take while the front ones still steer. */
    public double maxDrive(Demand demand, double resistance) {
        double lateral = model.rearForce(demand);
        double push = 0;
        for (int i = 0; i < ROUNDS; i++) {
            push = model.rear(demand, push).spare(lateral, grip);
        }
        // Driving lightens the front, whose peak falls about linearly with the push.
        double needed = Math.abs(model.frontForce(demand)) / grip;
        double left = model.front(demand, push).lateralPeak();
        if (left < needed) {
            double coasting = model.front(demand, 0).lateralPeak();
            push *= coasting > needed ? (coasting - needed) / (coasting - left) : 0;
        }
        double mass = model.car().body().mass();
        return push + (push - resistance) * (model.drivenMass() - mass) / mass;
    }

    /**
     * The most force from brakes and engine together, in newtons, before an axle locks. If it is below
     * {@code engineDrag}, even a closed throttle is too much.
     */
    public double maxRetardation(Demand demand, double resistance, double engineDrag) {
        double locked = model.front(demand, 0).longitudinalPeak()
                + model.rear(demand, 0).longitudinalPeak();
        double most = Math.min(model.car().brakes().maxForce() + engineDrag, 1.25 * grip * locked);
        return Maths.largest(0, most, FORCE_TOLERANCE, force -> holds(demand, resistance, engineDrag, force));
    }

    /** Whether both axles keep their grip under a retarding force, of which the engine gives up to {@code engineDrag}. */
    public boolean holds(Demand demand, double resistance, double engineDrag, double force) {
        var car = model.car();
        double deceleration = (force + resistance) / model.drivenMass();
        double frontBrakes = Math.max(0, force - engineDrag) * car.brakes().frontShare();
        // Part of each brake's work only slows its wheel.
        double front = frontBrakes - CarModel.wheelMass(car.frontTyre()) * deceleration;
        double rear = force - frontBrakes - CarModel.wheelMass(car.rearTyre()) * deceleration;
        return rear <= model.rear(demand, -front - rear).spare(model.rearForce(demand), grip)
                && front <= model.front(demand, -front - rear).spare(model.frontForce(demand), grip);
    }
}
