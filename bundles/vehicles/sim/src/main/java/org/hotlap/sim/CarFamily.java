package org.hotlap.sim;

import java.util.SplittableRandom;
import org.hotlap.api.car.Brakes;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Differential;
import org.hotlap.api.car.Steering;
import org.hotlap.api.car.SteeringLinkage;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarScaling;
import org.hotlap.sim.world.SurfacePatch;

/**
 * The true cars that a believed one may turn out to be, and a slippery stretch of road. Each value is drawn evenly from
 * its range.
 *
 * @param friction like the stiffnesses, the mass and the brake force, a factor
 * @param brakeBalance added to the front share
 * @param steeringDelay added, in seconds
 * @param steeringOffset added to the road wheels' angle, in radians
 * @param eitherDifferential whether half the cars have an open differential, and half a limited-slip one
 * @param stretchGrip the factor on the friction along the stretch
 * @param stretchLength as a part of the lap
 */
public record CarFamily(
        Range friction,
        Range frontStiffness,
        Range rearStiffness,
        Range mass,
        Range brakeForce,
        Range brakeBalance,
        Range steeringDelay,
        Range steeringOffset,
        boolean eitherDifferential,
        Range stretchGrip,
        Range stretchLength) {
    /** How far out a team's first car file may be. */
    public static final CarFamily STANDARD = new CarFamily(
            new Range(0.8, 1.2),
            new Range(0.6, 1.8),
            new Range(0.6, 1.8),
            new Range(0.9, 1.1),
            new Range(0.5, 1.3),
            new Range(-0.05, 0.05),
            new Range(0, 0.12),
            new Range(-0.01, 0.01),
            true,
            new Range(0.85, 0.95),
            new Range(0.05, 0.2));

    /** For a nominal car that has none of its own. */
    private static final Differential LIMITED_SLIP = Differential.limitedSlip(100, 0.2, 0.2);

    /** From one value to another. */
    public record Range(double min, double max) {
        double draw(SplittableRandom random) {
            return min + (max - min) * random.nextDouble();
        }
    }

    /** The true car at a place on the grid, counted from 0, in the race with a seed. */
    public Car car(Car nominal, long seed, int place) {
        var random = random(seed, place + 1);
        double heavier = mass.draw(random);
        var car = new CarScaling(
                        heavier,
                        heavier,
                        frontStiffness.draw(random),
                        rearStiffness.draw(random),
                        friction.draw(random),
                        brakeForce.draw(random))
                .applyTo(nominal);
        var steering = car.steering();
        var brakes = car.brakes();
        var linkage = car.effects().steering();
        double delay = steering.delay() + steeringDelay.draw(random);
        double frontShare = brakes.frontShare() + brakeBalance.draw(random);
        double offset = linkage.offset() + steeringOffset.draw(random);
        return new Car(
                car.name(),
                car.body(),
                car.aero(),
                car.frontTyre(),
                car.rearTyre(),
                car.powertrain(),
                new Steering(steering.maxAngle(), steering.maxRate(), delay, steering.lag()),
                new Brakes(brakes.maxForce(), frontShare, brakes.delay(), brakes.lag()),
                car.limits(),
                car.effects()
                        .with(new SteeringLinkage(linkage.gain(), offset, linkage.play(), linkage.compliance()))
                        .with(differential(car.effects().differential(), random)));
    }

    /** The slippery stretch of the race with a seed. It may run past the start line. */
    public SurfacePatch stretch(Track track, long seed) {
        var random = random(seed, 0);
        double from = track.length() * random.nextDouble();
        return new SurfacePatch(
                from, track.wrap(from + track.length() * stretchLength.draw(random)), stretchGrip.draw(random));
    }

    private Differential differential(Differential nominal, SplittableRandom random) {
        if (!eitherDifferential) {
            return nominal;
        }
        return random.nextBoolean() ? Differential.OPEN : nominal.lockingTorque(1) > 0 ? nominal : LIMITED_SLIP;
    }

    /** A stream of its own for each thing drawn, apart from those that the same seed gives the grid and the sensors. */
    private static SplittableRandom random(long seed, int stream) {
        return new SplittableRandom(new SplittableRandom(~seed).nextLong() + stream);
    }
}
