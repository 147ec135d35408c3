package org.hotlap.estimator.online.internal;

import java.util.ArrayList;
import java.util.Optional;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.car.Axle;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.car.YawResistance;
import org.hotlap.car.dynamics.AxleForces;

/** Fits each axle's lateral and longitudinal curve, and reads from them how near the tyres are to their peak. */
final class TyreFit {
    /** The deviation of the state's sideslip in radians, and that of a wheel's radius. */
    private static final double SIDESLIP_BIAS = 0.003;

    private static final double RADIUS_ERROR = 0.015;

    /** By how much the grip of the two axles may differ, as a deviation. */
    private static final double AXLE_DIFFERENCE = 0.03;

    /** The longitudinal curves also take up a brake balance that is not as filed. */
    private static final Uncertain SLIP_STIFFNESS = new Uncertain(1, 0.3);

    /** Up to this ratio of the two, the balance may be as filed. */
    private static final double BALANCED = 1.13;

    private static final double MOST_BRAKING_LOSS = 0.1;

    /** Under drive beyond this part of the grip, a spinning inner wheel would pass for a slippery road. */
    private static final double MOST_DRIVE = 0.5;

    /** So would a braked inner wheel in a turn that takes more than this part. */
    private static final double MOST_TURN = 0.25;

    /** The part of the inner wheel's loss of load by which the axle's longitudinal use grows. */
    private static final double INNER_WHEEL = 0.7;

    private static final Uncertain EXACT = new Uncertain(1, 0);

    private final CarModel model;
    private final Uncertain priorGrip;
    private final SlipCurve front;
    private final SlipCurve rear;
    private final SlipCurve frontBraking;
    private final SlipCurve rearBraking;
    private final double[] lastLinear = new double[4];
    private int updates;

    TyreFit(CarModel model, CarEstimate prior) {
        this.model = model;
        var car = model.car();
        priorGrip = prior.frontGrip();
        var offset = prior.steeringOffset();
        front = new SlipCurve(
                car.frontTyre().lateral(),
                new SlipCurve.Prior(
                        prior.frontGrip(),
                        prior.frontStiffness(),
                        new Uncertain(offset.value(), Math.hypot(offset.deviation(), SIDESLIP_BIAS)),
                        prior.steeringGain()));
        rear = new SlipCurve(
                car.rearTyre().lateral(),
                new SlipCurve.Prior(prior.rearGrip(), prior.rearStiffness(), new Uncertain(0, SIDESLIP_BIAS), EXACT));
        var braking = new SlipCurve.Prior(prior.frontGrip(), SLIP_STIFFNESS, new Uncertain(0, RADIUS_ERROR), EXACT);
        frontBraking = new SlipCurve(car.frontTyre().longitudinal(), braking);
        rearBraking = new SlipCurve(car.rearTyre().longitudinal(), braking);
    }

    /** Takes the motion, {@code dt} seconds after the last, and returns what the limiting axle says of the grip there. */
    Optional<GripEvidence> add(MotionFilter motion, double warmth, double dt) {
        var body = model.car().body();
        double wheels = front.gain().value() * motion.steer;
        var demand = Demand.of(motion.vx, motion.ay, motion.banking);
        double resisting = Math.signum(demand.lateral())
                * YawResistance.moment(
                        model,
                        demand,
                        body.mass() * motion.ax + model.drag(motion.vx),
                        front.grip().value());
        var forces = AxleForces.of(
                model,
                motion.vx,
                motion.ax,
                motion.ay,
                motion.banking,
                body.yawInertia() * motion.yawAcceleration + resisting,
                wheels);
        double frontSlip = motion.steer - Math.atan((motion.vy + body.toFrontAxle() * motion.yawRate) / motion.vx);
        double rearSlip = (body.toRearAxle() * motion.yawRate - motion.vy) / motion.vx;
        var evidence = new ArrayList<GripEvidence>(2);
        add(0, front, lateral(forces.front(), frontSlip, motion.steer, warmth, motion.vx), dt)
                .ifPresent(evidence::add);
        add(1, rear, lateral(forces.rear(), rearSlip, 0, warmth, motion.vx), dt).ifPresent(evidence::add);
        if (motion.hasWheelSpeeds()) {
            var frontPoint = longitudinal(forces.front(), motion.frontSlipRatio, warmth, motion.vx);
            var rearPoint = longitudinal(forces.rear(), motion.rearSlipRatio, warmth, motion.vx);
            addBraking(2, frontBraking, frontPoint, dt).ifPresent(evidence::add);
            addBraking(3, rearBraking, rearPoint, dt).ifPresent(evidence::add);
        }
        refine();
        return evidence.stream().reduce(GripEvidence::limiting);
    }

    SlipCurve front() {
        return front;
    }

    SlipCurve rear() {
        return rear;
    }

    /** An error in the state's sideslip shows on both axles. What the front has beyond that is the steering's. */
    Uncertain steeringOffset() {
        return new Uncertain(
                front.bias().value() - rear.bias().value(),
                Math.hypot(front.bias().deviation(), rear.bias().deviation()));
    }

    /**
     * The part of the filed braking that is lost because the rear brakes do more than the file says. The rear tyres then slip more
     * for the force that they are taken to give, and the front ones less.
     */
    double brakingLoss() {
        double ratio =
                frontBraking.stiffness().value() / rearBraking.stiffness().value();
        return Maths.clamp(model.car().brakes().frontShare() * (ratio - BALANCED), 0, MOST_BRAKING_LOSS);
    }

    private void refine() {
        front.refine();
        rear.refine();
        // The axle that has shown more of its curve tells what to expect of the other.
        var known = front.grip().deviation() < rear.grip().deviation() ? front : rear;
        var expected =
                new Uncertain(known.grip().value(), Math.hypot(known.grip().deviation(), AXLE_DIFFERENCE));
        known.expectGrip(priorGrip);
        (known.equals(front) ? rear : front)
                .expectGrip(expected.deviation() < priorGrip.deviation() ? expected : priorGrip);
        var braking = updates++ % 2 == 0 ? frontBraking : rearBraking;
        braking.expectGrip(new Uncertain(expected.value(), 2 * expected.deviation()));
        braking.refine();
    }

    private Optional<GripEvidence> addBraking(int index, SlipCurve curve, SlipPoint point, double dt) {
        if (point.force() > MOST_DRIVE * curve.grip().value()
                || Math.abs(point.other()) > MOST_TURN * curve.grip().value()) {
            return Optional.empty();
        }
        var evidence = add(index, curve, point, dt);
        return point.force() < 0 ? evidence : Optional.empty();
    }

    private Optional<GripEvidence> add(int index, SlipCurve curve, SlipPoint point, double dt) {
        curve.add(point);
        double linear = curve.linearForce(point);
        double rate = (linear - lastLinear[index]) / dt;
        lastLinear[index] = linear;
        return GripEvidence.of(curve, point, rate);
    }

    /** The longitudinal peak as it counts against the lateral force, when both wheels have the same torque. */
    private static double evenPeak(Axle axle) {
        return axle.longitudinalPeak() / (1 + INNER_WHEEL * axle.imbalance());
    }

    private static SlipPoint lateral(AxleForces.Force force, double slip, double steer, double warmth, double speed) {
        var axle = force.axle();
        double peak = warmth * axle.lateralPeak() + 1;
        double perRadian = axle.corneringStiffness() / peak;
        return new SlipPoint(
                force.across() / peak,
                slip * perRadian,
                perRadian,
                steer * perRadian,
                force.along() / (warmth * evenPeak(axle) + 1),
                speed);
    }

    private static SlipPoint longitudinal(AxleForces.Force force, double slip, double warmth, double speed) {
        var axle = force.axle();
        double peak = warmth * axle.longitudinalPeak() + 1;
        double perUnit = 2 * axle.tyre().slipStiffness(axle.load() / 2) / peak;
        return new SlipPoint(
                force.along() / peak,
                slip * perUnit,
                perUnit,
                0,
                force.across() / (warmth * axle.lateralPeak() + 1),
                speed);
    }
}
