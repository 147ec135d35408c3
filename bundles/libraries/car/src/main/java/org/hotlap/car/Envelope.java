package org.hotlap.car;

import org.hotlap.api.car.Car;

/**
 * The car's steady-state limits: how fast it can corner, and how hard it can then accelerate or brake. Each axle has its
 * own friction ellipse, with downforce, banking and load transfer. Curvature is in 1/m and accelerations in m/s².
 */
public final class Envelope {
    /** A crest's curvature is the change of slope from this far behind a place to as far ahead, in metres. */
    public static final double CREST_REACH = 5;

    /** Load transfer and force depend on each other; each round cuts the error to about a seventh. */
    private static final int ROUNDS = 3;

    private static final double SPEED_TOLERANCE = 0.002;
    private static final double FORCE_TOLERANCE = 10;

    private final CarModel model;
    private final double grip;
    private final double verticalCurvature;
    private final boolean paired;

    public Envelope(Car car) {
        this(new CarModel(car), 1, 0, car.effects().differential().paired());
    }

    private Envelope(CarModel model, double grip, double verticalCurvature, boolean paired) {
        this.paired = paired;
        this.model = model;
        this.grip = grip;
        this.verticalCurvature = verticalCurvature;
    }

    /** The same car with its friction scaled. It is cheap to make. */
    public Envelope withGrip(double scale) {
        return new Envelope(model, grip * scale, verticalCurvature, paired);
    }

    /** The same car where the slope grows by so much a metre: negative on a crest. It is cheap to make. */
    public Envelope withVerticalCurvature(double curvature) {
        return new Envelope(model, grip, curvature, paired);
    }

    /** The limits to drive by. A real car's wheels lock singly, even where its file has no differential. */
    public static Envelope forDriving(Car car) {
        return new Envelope(new CarModel(car), 1, 0, false);
    }

    public CarModel model() {
        return model;
    }

    /** The highest speed at which the tyres hold a turn and the drive that it takes, up to the redline. */
    public double maxSpeed(double curvature, double banking) {
        return Maths.largest(
                1, model.engine().redlineSpeed(), SPEED_TOLERANCE, speed -> corners(demand(speed, curvature, banking)));
    }

    /** Whether the tyres hold a steady turn, and the drive that it takes. */
    public boolean corners(Demand turn) {
        var demand = lessSideForce(turn);
        double push = model.resistance(demand);
        double shifted = YawResistance.moment(model, demand, push, grip)
                / model.car().body().wheelbase();
        return Math.abs(model.frontForce(demand)) + shifted
                        <= grip * model.front(demand, push).lateralPeak()
                && push <= model.rear(demand, push).spare(Math.abs(model.rearForce(demand)) - shifted, grip);
    }

    /** The most acceleration that power and traction allow. It is negative above the speed that they can hold. */
    public double acceleration(double speed, double curvature, double banking, double slope) {
        var demand = demand(speed, curvature, banking);
        double resistance = resistance(demand, slope);
        var engine = model.engine();
        double force = Math.min(engine.force(speed, engine.strongestGear(speed), 1), maxDrive(demand, resistance));
        return (force - resistance) / model.drivenMass();
    }

    /** The most deceleration before an axle locks, in the gear whose engine braking disturbs the balance least. */
    public double braking(double speed, double curvature, double banking, double slope) {
        var demand = demand(speed, curvature, banking);
        double resistance = resistance(demand, slope);
        double engineDrag = -model.engine().force(speed, model.engine().coastingGear(speed), 0);
        return (maxRetardation(demand, resistance, engineDrag) + resistance) / model.drivenMass();
    }

    /** The force in newtons that holds the car back: air, rolling, cornering and the hill. */
    public double resistance(double speed, double curvature, double banking, double slope) {
        return resistance(demand(speed, curvature, banking), slope);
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

    /** A car that slides outwards meets air that pushes it back, which reduces the tyres' force. */
    private Demand lessSideForce(Demand demand) {
        var car = model.car();
        if (car.effects().sideArea() == 0) {
            return demand;
        }
        // F = ½ ρ A v² β, with β = α_rear − b a / v².
        double slip = Math.abs(model.rear(demand, 0).slipAngle(model.rearForce(demand), grip));
        double sideways = demand.speed() * demand.speed() * slip - car.body().toRearAxle() * Math.abs(demand.lateral());
        double force = 0.5 * car.aero().airDensity() * car.effects().sideArea() * Math.max(0, sideways);
        return new Demand(
                demand.speed(),
                demand.lateral() - Math.copySign(force / car.body().mass(), demand.lateral()),
                demand.normal());
    }

    private Demand demand(double speed, double curvature, double banking) {
        return Demand.of(speed, speed * speed * curvature, banking, Maths.GRAVITY + speed * speed * verticalCurvature);
    }

    /** Whether both axles keep their grip under a retarding force, of which the engine gives up to {@code engineDrag}. */
    public boolean holds(Demand demand, double resistance, double engineDrag, double force) {
        var car = model.car();
        double deceleration = (force + resistance) / model.drivenMass();
        double frontBrakes = Math.max(0, force - engineDrag) * car.brakes().frontShare();
        // Part of each brake's work only slows its wheel.
        double front = frontBrakes - CarModel.wheelMass(car.frontTyre()) * deceleration;
        double rear = force - frontBrakes - CarModel.wheelMass(car.rearTyre()) * deceleration;
        return holds(model.rear(demand, -front - rear), rear, model.rearForce(demand))
                && holds(model.front(demand, -front - rear), front, model.frontForce(demand));
    }

    /** Where wheels turn singly, the inner one has the same brake as the outer and less load, so it locks first. */
    private boolean holds(Axle axle, double braking, double lateral) {
        return paired ? braking <= axle.spare(lateral, grip) : axle.holdsEvenBraking(braking, lateral, grip);
    }
}
