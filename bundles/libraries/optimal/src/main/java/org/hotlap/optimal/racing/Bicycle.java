package org.hotlap.optimal.racing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarModel;
import org.hotlap.car.Maths;
import org.hotlap.optimal.Formulation;
import org.hotlap.optimal.Formulation.State;
import org.hotlap.optimal.Formulation.Symbol;
import org.hotlap.optimal.algebra.Term;

/**
 * The dynamic bicycle over one stage, in the frame of a line: load-dependent tyres with combined slip, downforce, load
 * transfer, banking, slope and the engine map. The changes of the states give the forces that the axles must supply,
 * and the tyres' equations are multiplied through by the speed, so nothing is singular at rest.
 */
public final class Bicycle {
    /** Where in a stage the slip is taken. Past the middle, so that long steps damp the stiff modes instead of ringing. */
    private static final double SLIP_POINT = 0.6;

    /** Below about this speed in m/s, the tyres act as dampers. */
    private static final double CREEP = 1;

    private static final int ENGINE_CORNERS = 8;
    private static final int DRAG_CORNERS = 3;

    /** The engine's drag is averaged over this many speeds, each this part above the one before: about a gear's span. */
    private static final int DRAG_SAMPLES = 21;

    private static final double DRAG_STEP = 0.02;
    private static final double SPEED_ROUNDING = 0.5;
    private static final double FORCE_ROUNDING = 400;

    /** Scale the actuators' limits so that each is a unit away while it is far from binding. */
    private static final double STEER_UNIT = 0.05;

    private static final double STEER_RATE_UNIT = 0.2;
    private static final double PUSH_UNIT = 4;

    /** To the left of the line, in metres. */
    public final State offset;

    /** The yaw, from the line's direction. */
    public final State heading;

    public final State vx;
    public final State vy;
    public final State yawRate;
    public final State steer;

    /** The force of engine and brakes during the stage that ends here, per unit of mass. */
    public final State push;

    private final Formulation stage;
    private final Car car;
    private final boolean paired;
    private final CarModel model;
    private final Symbol bankSine;
    private final Symbol bankCosine;
    private final Symbol climb;

    /**
     * What the caller decides about a stage.
     *
     * @param duration in seconds
     * @param curvature of the line
     * @param grip scales the tyres' friction
     * @param dragFactor what a slipstream leaves of the drag
     * @param frontStiffness scales the front tyres' cornering stiffness
     * @param rearSlipError what the rear's slip angle has beyond the model's, in radians
     */
    public record Conditions(
            Term duration,
            Term curvature,
            Term grip,
            Term dragFactor,
            Term frontStiffness,
            Term rearStiffness,
            Term rearSlipError) {
        /** For the car as it is filed, in free air. */
        public static Conditions asFiled(Term duration, Term curvature) {
            var one = duration.constant(1);
            return new Conditions(duration, curvature, one, one, one, one, duration.constant(0));
        }
    }

    /** With {@code paired}, the inner wheel of an axle is taken to slip no more than the outer. */
    public Bicycle(Formulation stage, Car car, boolean paired) {
        this.paired = paired;
        this.stage = stage;
        this.car = car;
        model = new CarModel(car);
        offset = stage.state(2);
        heading = stage.state(0.1);
        vx = stage.state(3);
        vy = stage.state(1);
        yawRate = stage.state(0.2);
        steer = stage.state(0.05);
        push = stage.state(8);
        bankSine = stage.parameter();
        bankCosine = stage.parameter();
        climb = stage.parameter();
    }

    /** Sets a stage's parameters for the road at a place. */
    public void place(double[] parameters, LineFrame frame, double s) {
        double sine = Math.sin(frame.banking(s));
        parameters[bankSine.index()] = sine;
        parameters[bankCosine.index()] = Math.sqrt(1 - sine * sine);
        parameters[climb.index()] = frame.climb(s);
    }

    /** Fills in a state that follows a curvature at a steady speed, as a first guess. */
    public void cruise(double[] state, double speed, double curvature) {
        state[heading.index()] = 0;
        state[vx.index()] = speed;
        state[vy.index()] = 0;
        state[yawRate.index()] = speed * curvature;
        state[steer.index()] = car.body().wheelbase() * curvature;
        state[push.index()] = model.drag(speed) / car.body().mass();
    }

    /** ṡ = (vx cos ψ − vy sin ψ) / (1 − κ n), in the middle of the stage. */
    public Term progressRate(Term curvature) {
        var yaw = heading.at(0.5);
        var along = vx.at(0.5).times(yaw.cos()).minus(vy.at(0.5).times(yaw.sin()));
        return along.over(curvature.times(offset.at(0.5)).negated().plus(1));
    }

    /** Requires the equations of motion, by the implicit midpoint rule, and returns what they ask of the tyres. */
    public Tyres move(Conditions at) {
        var dt = at.duration();
        var yaw = heading.at(0.5);
        var sideways = vx.at(0.5).times(yaw.sin()).plus(vy.at(0.5).times(yaw.cos()));
        var turning = yawRate.at(0.5).minus(at.curvature().times(progressRate(at.curvature())));
        stage.require(offset.change().minus(dt.times(sideways)));
        stage.require(heading.change().minus(dt.times(turning)));

        var tyres = balanceForces(at);
        var body = car.body();
        var speed = vx.at(SLIP_POINT);
        var drift = vy.at(SLIP_POINT);
        var spin = yawRate.at(SLIP_POINT);
        var frontSlide = speed.times(steer.at(SLIP_POINT)).minus(drift).minus(spin.times(body.toFrontAxle()));
        var rearSlide = spin.times(body.toRearAxle()).minus(drift);
        stage.require(frontSlide.minus(speed.magnitude(CREEP).times(tyres.front.slip())));
        stage.require(
                rearSlide.minus(speed.magnitude(CREEP).times(tyres.rear.slip().plus(at.rearSlipError()))));
        return tyres;
    }

    /** Requires that steering and push change at these rates, and keeps them within what the actuators can do, engine and brakes each scaled by a factor. */
    public void actuate(Term duration, Term steerRate, Term pushRate, Term power, Term brakes, double price) {
        stage.require(steer.change().minus(duration.times(steerRate)));
        stage.require(push.change().minus(duration.times(pushRate)));
        for (int side : new int[] {1, -1}) {
            stage.limit(steer.to().times(side).minus(car.steering().maxAngle()).over(STEER_UNIT), price);
            stage.limit(steerRate.times(side).minus(car.steering().maxRate()).over(STEER_RATE_UNIT), price);
        }
        var engine = model.engine();
        var drive = overSpeed(speed -> engine.force(speed, engine.strongestGear(speed), 1), ENGINE_CORNERS);
        double mass = car.body().mass();
        stage.limit(push.to().minus(drive.times(power).over(mass)).over(PUSH_UNIT), price);
        stage.limit(push.to().plus(brakes.times(car.brakes().maxForce() / mass)).over(-PUSH_UNIT), price);
    }

    /** Keeps the outline's four corners between two edges, each given by its offset and that offset's rise along s. */
    public void keepBetween(Term left, Term leftRise, Term right, Term rightRise, double price) {
        double halfWidth = car.body().width() / 2;
        for (double end : new double[] {car.body().length() / 2, -car.body().length() / 2}) {
            var leftCorner = offset.to().plus(heading.to().minus(leftRise).times(end));
            var rightCorner = offset.to().plus(heading.to().minus(rightRise).times(end));
            stage.limit(leftCorner.plus(halfWidth).minus(left), price);
            stage.limit(right.plus(halfWidth).minus(rightCorner), price);
        }
    }

    /** Both axles during the stage. */
    public final class Tyres {
        private final AxleTerms front;
        private final AxleTerms rear;

        private Tyres(AxleTerms front, AxleTerms rear) {
            this.front = front;
            this.rear = rear;
        }

        /** Keeps each axle within a part of its friction ellipse. */
        public void useAtMost(Term frontPart, Term rearPart, double price) {
            stage.withinDisc(
                    front.longitudinalUse().over(frontPart), front.lateralUse().over(frontPart), price);
            stage.withinDisc(
                    rear.longitudinalUse().over(rearPart), rear.lateralUse().over(rearPart), price);
        }

        /** The tangents of the front and the rear slip angle. */
        public List<Term> slips() {
            return List.of(front.slip(), rear.slip());
        }
    }

    private Tyres balanceForces(Conditions at) {
        var body = car.body();
        double mass = body.mass();
        var speed = vx.at(0.5);
        var speeding = vx.change().over(at.duration());
        var ay = vy.change().over(at.duration()).plus(speed.times(yawRate.at(0.5)));
        var lateral = ay.times(bankCosine.term())
                .minus(bankSine.term().times(Maths.GRAVITY))
                .times(mass)
                .plus(speed.times(vy.at(0.5))
                        .times(car.aero().airDensity() / 2 * car.aero().dragArea()));
        var normal = ay.times(bankSine.term())
                .plus(bankCosine.term().times(Maths.GRAVITY))
                .times(mass);
        var moment = yawRate.change().over(at.duration()).times(body.yawInertia());

        // The brakes supply the retardation that the engine's drag leaves. Part of each axle's force only turns its
        // wheels.
        var force = push.to().times(mass);
        var coasting = overSpeed(this::engineDrag, DRAG_CORNERS);
        var frontBrakes = SmoothCurve.ramp(coasting.minus(force), FORCE_ROUNDING)
                .times(car.brakes().frontShare());
        var frontAlong = frontBrakes.negated().minus(speeding.times(CarModel.wheelMass(car.frontTyre())));
        var rearAlong = force.plus(frontBrakes).minus(speeding.times(CarModel.wheelMass(car.rearTyre())));
        var along = frontAlong.plus(rearAlong);
        var wheel = steer.at(SLIP_POINT);
        var frontAcross = lateral.times(body.toRearAxle())
                .plus(moment)
                .over(body.wheelbase())
                .minus(frontAlong.times(wheel));
        var rearAcross = lateral.times(body.toFrontAxle()).minus(moment).over(body.wheelbase());

        var pressure = speed.squared().times(car.aero().airDensity() / 2);
        var pitch = along.times(body.centreOfGravityHeight() / body.wheelbase());
        var roll = lateral.times(body.centreOfGravityHeight() / body.trackWidth());
        var frontLoad = normal.times(body.toRearAxle() / body.wheelbase())
                .plus(pressure.times(car.aero().frontDownforceArea()))
                .minus(pitch);
        var rearLoad = normal.times(body.toFrontAxle() / body.wheelbase())
                .plus(pressure.times(car.aero().rearDownforceArea()))
                .plus(pitch);

        var resistance = pressure.times(car.aero().dragArea())
                .times(at.dragFactor())
                .plus(frontLoad.times(car.frontTyre().rollingResistance()))
                .plus(rearLoad.times(car.rearTyre().rollingResistance()))
                .plus(frontAcross.times(wheel))
                .plus(climb.term().minus(bankSine.term().times(heading.at(0.5))).times(mass * Maths.GRAVITY));
        var ax = along.minus(resistance).over(mass).plus(vy.at(0.5).times(yawRate.at(0.5)));
        stage.require(vx.change().minus(at.duration().times(ax)));

        return new Tyres(
                AxleTerms.of(
                        car.frontTyre(),
                        paired,
                        frontLoad,
                        roll.times(body.frontRollShare()),
                        at.grip(),
                        at.frontStiffness(),
                        frontAlong,
                        frontAcross),
                AxleTerms.of(
                        car.rearTyre(),
                        paired,
                        rearLoad,
                        roll.times(1 - body.frontRollShare()),
                        at.grip(),
                        at.rearStiffness(),
                        rearAlong,
                        rearAcross));
    }

    /** The force of a closed throttle, without the jump at each change of gear, which a few straight pieces would miss. */
    private double engineDrag(double speed) {
        var engine = model.engine();
        return IntStream.range(0, DRAG_SAMPLES)
                .mapToDouble(i -> speed * (1 + DRAG_STEP * (i - (DRAG_SAMPLES - 1) / 2.0)))
                .map(near -> engine.force(near, engine.coastingGear(near), 0))
                .average()
                .orElseThrow();
    }

    private Term overSpeed(DoubleUnaryOperator force, int corners) {
        return SmoothCurve.of(
                force, model.engine().redlineSpeed() - SPEED_ROUNDING, corners, SPEED_ROUNDING, vx.at(0.5));
    }
}
