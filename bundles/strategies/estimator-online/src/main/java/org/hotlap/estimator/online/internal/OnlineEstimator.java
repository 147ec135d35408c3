package org.hotlap.estimator.online.internal;

import org.hotlap.api.Estimator;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Observations;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.dynamics.CrestLoad;
import org.jspecify.annotations.Nullable;

/** Learns the car and the grip by place while driving. */
final class OnlineEstimator implements Estimator {
    /** Below these speeds in m/s, the steering and the tyres' slip are unreliable. */
    private static final double ROLLING = 3;

    private static final double SLOW = 8;

    /** Past this sideslip in radians the car is sliding, and past this slip ratio its wheels have locked or spin. */
    private static final double SLIDING = 0.25;

    private static final double SKIDDING = 0.1;

    /** The car is braking for a turn from this many m/s² of the brakes' own. */
    private static final double BRAKING = 2;

    private final Setup setup;
    private final CarModel model;
    private final MotionFilter motion;
    private final TyreTemperature temperature = new TyreTemperature();
    private @Nullable Fits fits;
    private double lastTime = Double.NEGATIVE_INFINITY;

    private record Fits(TyreFit tyres, LongitudinalFit forces, DelayFit delay, GripByPlace places) {}

    /** Without a prior, it starts from what the host says is known. */
    OnlineEstimator(Setup setup, @Nullable Estimate prior) {
        this.setup = setup;
        model = new CarModel(setup.car());
        motion = new MotionFilter(model);
        fits = prior == null ? null : startFrom(prior);
    }

    @Override
    public Estimate estimate(Observations observations) {
        if (fits == null) {
            fits = startFrom(observations.learned());
        }
        var samples = observations.samples();
        for (var sample : samples) {
            temperature.update(sample.readings());
            motion.add(sample);
            fits.delay.add(
                    sample.sent().steer(),
                    sample.chassis().steer(),
                    sample.car().vx() > ROLLING);
        }
        if (!samples.isEmpty()) {
            learn(fits, samples.get(samples.size() - 1));
        }
        var front = fits.tyres.front();
        var rear = fits.tyres.rear();
        var car = new CarEstimate(
                front.grip(),
                rear.grip(),
                front.stiffness(),
                rear.stiffness(),
                fits.delay.extraDelay(),
                front.gain(),
                fits.tyres.steeringOffset(),
                fits.forces.brakes(),
                fits.forces.drive(),
                fits.forces.drag());
        return new Estimate(car, fits.places.map(), temperature.warmth());
    }

    private Fits startFrom(Estimate prior) {
        return new Fits(
                new TyreFit(model, prior.car()),
                new LongitudinalFit(prior.car()),
                new DelayFit(setup.car().steering(), prior.car().steeringDelay()),
                new GripByPlace(
                        setup.track().length(),
                        prior.grip(),
                        prior.car().frontGrip().deviation()));
    }

    private void learn(Fits fits, Observations.Sample newest) {
        double dt = newest.car().time() - lastTime;
        lastTime = newest.car().time();
        // The ground past the paving has another grip.
        if (!(dt > 0)
                || !motion.settled()
                || motion.vx < SLOW
                || Math.abs(motion.vy) > SLIDING * motion.vx
                || setup.track().pastPaving(newest.place()) > 0) {
            return;
        }
        var evidence = fits.tyres.add(
                motion,
                temperature.warmth()
                        * CrestLoad.left(
                                setup.car(), setup.track(), newest.place().s(), motion.vx),
                dt);
        var front = fits.tyres.front().grip();
        var rear = fits.tyres.rear().grip();
        fits.places.add(newest.place().s(), evidence, front.value() < rear.value() ? front : rear);
        if (motion.brakeForce > BRAKING * model.drivenMass()) {
            fits.places.brakedAt(newest.place().s(), fits.tyres.brakingLoss());
        }
        if (Math.max(Math.abs(motion.frontSlipRatio), Math.abs(motion.rearSlipRatio)) < SKIDDING) {
            double drag = model.drag(motion.vx);
            double tyres = model.resistance(Demand.of(motion.vx, motion.ay, motion.banking)) - drag;
            fits.forces.add(
                    model.drivenMass() * (motion.ax + motion.ay * motion.vy / motion.vx) + tyres,
                    motion.engineForce,
                    motion.brakeForce,
                    drag);
        }
    }
}
