package org.hotlap.safety;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.Engine;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.EstimatedCar;
import org.hotlap.car.dynamics.SlipObserver;
import org.hotlap.car.dynamics.SteeringEnvelope;
import org.jspecify.annotations.Nullable;

/**
 * The last code to touch a command, on every path. It applies arming, holding, the remedies for faulty actuators and
 * the calibration weave, and then the stability and actuator limits. It has to be called at every tick.
 */
public final class CommandGate {
    /** Below this speed in m/s, a car that is to stop is held by the brakes. */
    public static final double HOLDING_SPEED = 1.5;

    /** Push-to-pass comes on from this throttle, and stays on down to this one. */
    private static final double PUSH_FROM = 0.95;

    private static final double PUSH_DOWN_TO = 0.8;

    /** In radians. */
    private static final double MOST_SIDESLIP_ERROR = 0.008;

    private static final Command IDLE = new Command(0, 0, 0, 1);

    private final EstimatedCar estimated;
    private final Engine engine;
    private final StabilityControl stability;
    private final WheelSlipControl wheelSlip;
    private final SlipObserver observer = new SlipObserver();
    private final BrakeRamp ramp = new BrakeRamp();
    private final double redline;
    private @Nullable Command applied;
    private double sentSteer;

    public CommandGate(Car car) {
        estimated = new EstimatedCar(car);
        engine = estimated.model().engine();
        stability = new StabilityControl(estimated);
        wheelSlip = new WheelSlipControl(car);
        redline = engine.engineSpeed(engine.redlineSpeed(), engine.topGear());
    }

    /** Sets the car that the limits are worked out for. */
    public void follow(CarEstimate estimate) {
        estimated.follow(estimate);
    }

    public void accept(Wheels wheels) {
        wheelSlip.accept(wheels);
    }

    /** A report of the actuators, with the angle at which the road wheels are estimated to stand. */
    public Chassis corrected(Chassis report) {
        return report.withSteer(atTheWheels(report.steer()));
    }

    /** Goes on from a command that another gate has sent. */
    public void resumeFrom(Command sent) {
        sentSteer = sent.steer();
        applied = new Command(atTheWheels(sentSteer), sent.throttle(), sent.brake(), sent.gear());
    }

    /** The same for a command from which a steering offset was taken. */
    public void resumeFrom(Command sent, double steeringOffset) {
        resumeFrom(sent);
        applied = new Command(
                sent.steer() + steeringOffset, sent.throttle(), sent.brake(), sent.gear(), sent.engineOff());
    }

    /**
     * The last command as it acts on the car, which is without the corrections for the steering's gain and offset. Before the first,
     * it is where the actuators stand.
     */
    public Command applied(@Nullable Chassis chassis) {
        if (applied != null) {
            return applied;
        }
        return chassis == null
                ? IDLE
                : new Command(chassis.steer(), chassis.throttle(), chassis.brake(), chassis.gear());
    }

    /**
     * The command to send.
     *
     * @param car null before the car is localized, when only the actuators' own limits apply
     * @param chassis {@link #corrected}; null until the actuators have reported, when no throttle is given
     */
    public Command apply(
            Command wanted, GateRequests requests, @Nullable CarState car, double grip, @Nullable Chassis chassis) {
        if (chassis == null) {
            return new Command(0, 0, requests.hold() ? estimated.model().holdingBrake() : brake(wanted), 1);
        }
        var before = applied(chassis);
        if (applied == null) {
            sentSteer = reportedFor(before.steer());
        }
        // The pedals act through the gear that is engaged, whichever is asked for.
        int engaged = engine.nearestGear(chassis.gear());
        var command = requested(isFinite(wanted) ? wanted : before, requests, before, engaged);
        double steer = command.steer();
        var limited = new Command(steer, command.throttle(), command.brake(), engaged);
        if (car != null) {
            var state = withoutSideslipError(car, grip, chassis);
            steer = stability.limit(steer, new Feedback(state, grip, chassis, before));
            steer = SteeringEnvelope.limit(estimated.model(), steer, state, grip);
            limited = withinGrip(limited, state, grip, chassis);
        }
        sentSteer = withinActuator(reportedFor(steer) - requests.steeringOffset());
        // Easing the engine's drag takes throttle, which a locked or dead engine is not given.
        double throttle = requests.throttleLocked() || requests.engineCut() ? 0 : limited.throttle();
        int gear = gear(command.gear(), engaged, car);
        applied = new Command(
                atTheWheels(sentSteer + requests.steeringOffset()),
                throttle,
                limited.brake(),
                gear,
                requests.engineCut());
        boolean pushing = requests.pushToPass()
                && car != null
                && throttle == command.throttle()
                && takesBoost(throttle, car, grip, chassis);
        return new Command(sentSteer, throttle, limited.brake(), gear, requests.engineCut(), pushing);
    }

    /** Whether the throttle is open so far that push-to-pass is of use, and the rear tyres can take its force. */
    private boolean takesBoost(double throttle, CarState car, double grip, Chassis chassis) {
        int gear = engine.nearestGear(chassis.gear());
        double force = estimated.model().engine().force(car.speed(), gear, throttle, true);
        return throttle >= (chassis.pushToPass() ? PUSH_DOWN_TO : PUSH_FROM)
                && estimated.pedals().limit(force, car, grip, gear) == force;
    }

    /** A localizer's error in yaw can be half the slip at which stiff tyres peak, and would pass for a slide. */
    private CarState withoutSideslipError(CarState car, double grip, Chassis chassis) {
        observer.update(estimated.model(), car, chassis.steer(), grip);
        double error = Maths.clamp(observer.rearBias(), -MOST_SIDESLIP_ERROR, MOST_SIDESLIP_ERROR);
        return new CarState(
                car.time(),
                car.pose(),
                car.vx(),
                car.vy() + error * car.vx(),
                car.yawRate(),
                car.ax(),
                car.ay(),
                car.positionError(),
                car.yawError());
    }

    /** With the requests carried out, and one pedal down at most. */
    private Command requested(Command wanted, GateRequests requests, Command before, int engaged) {
        if (requests.hold()) {
            return new Command(before.steer(), 0, estimated.model().holdingBrake(), 1);
        }
        double brake = brake(wanted);
        boolean closed = brake > 0 || requests.throttleLocked() || requests.engineCut();
        // To take up a stuck throttle's push, the brakes alone would lock the front wheels, so the engine is cut.
        // The gears then go up to where its drag is least.
        return new Command(
                wanted.steer() + requests.weave(),
                closed ? 0 : Maths.clamp(wanted.throttle(), 0, 1),
                brake,
                requests.engineCut() ? engaged + 1 : wanted.gear());
    }

    private Command withinGrip(Command command, CarState car, double grip, Chassis chassis) {
        var model = estimated.model();
        double force = model.engine().force(car.speed(), command.gear(), command.throttle())
                - command.brake() * model.car().brakes().maxForce();
        double gripping = estimated.pedals().limit(force, car, grip, command.gear());
        double allowed = wheelSlip.limit(ramp.limit(gripping, model, car, grip), model, car, grip, chassis);
        return allowed == force
                ? command
                : estimated.pedals().pedals(command.steer(), allowed, car.speed(), command.gear());
    }

    private double atTheWheels(double reported) {
        return reported * estimated.estimate().steeringGain().value()
                + estimated.estimate().steeringOffset().value();
    }

    private double reportedFor(double wheels) {
        return (wheels - estimated.estimate().steeringOffset().value())
                / estimated.estimate().steeringGain().value();
    }

    private double withinActuator(double steer) {
        var steering = estimated.car().steering();
        double step = steering.maxRate() * Tick.PERIOD;
        return Maths.clamp(
                Maths.clamp(steer, sentSteer - step, sentSteer + step), -steering.maxAngle(), steering.maxAngle());
    }

    /** One step at a time, and never down into the redline, where the engine would lock the rear wheels. */
    private int gear(int wanted, int engaged, @Nullable CarState car) {
        if (wanted > engaged) {
            return Math.min(engaged + 1, engine.topGear());
        }
        return wanted < engaged && engaged > 1 && car != null && engine.engineSpeed(car.speed(), engaged - 1) < redline
                ? engaged - 1
                : engaged;
    }

    private static double brake(Command command) {
        return command.brake() > 0 ? Math.min(command.brake(), 1) : 0;
    }

    private static boolean isFinite(Command command) {
        return Double.isFinite(command.steer() + command.throttle() + command.brake());
    }
}
