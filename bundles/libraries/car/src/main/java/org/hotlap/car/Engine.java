package org.hotlap.car;

import java.util.function.ToDoubleFunction;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Powertrain;

/** Engine and gearbox as a force at the rear tyres' tread, in newtons. Gears count from 1. */
public final class Engine {
    /** One revolution a minute, in rad/s. */
    public static final double RPM = Math.PI / 30;

    /** The lowest engine speed that a moving car is left at, as a part of the redline. */
    private static final double LUGGING = 0.4;

    private static final int STEPS = 1500;

    private final double[] radiansPerMetre;
    private final double redline;
    private final double boost;
    private final LookupTable closed;
    private final LookupTable half;
    private final LookupTable full;

    public Engine(Car car) {
        this(car.powertrain(), car.rearTyre().radius());
    }

    Engine(Powertrain drive, double wheelRadius) {
        radiansPerMetre = drive.gears().stream()
                .mapToDouble(gear -> gear * drive.finalDrive() / wheelRadius)
                .toArray();
        redline = drive.torque().get(drive.torque().size() - 1).engineSpeed();
        boost = drive.pushToPass().boost();
        closed = new LookupTable(redline, STEPS, speed -> torque(drive, Powertrain.Torque::closed, speed));
        half = new LookupTable(redline, STEPS, speed -> torque(drive, Powertrain.Torque::half, speed));
        full = new LookupTable(redline, STEPS, speed -> torque(drive, Powertrain.Torque::full, speed));
    }

    public int topGear() {
        return radiansPerMetre.length;
    }

    /** The forward gear that is nearest to a number, which may be neutral or out of range. */
    public int nearestGear(int gear) {
        return Math.max(1, Math.min(gear, topGear()));
    }

    /** The speed in m/s at the redline in top gear. */
    public double redlineSpeed() {
        return redline / radiansPerMetre[topGear() - 1];
    }

    /** The engine's speed in rad/s with the clutch closed. */
    public double engineSpeed(double speed, int gear) {
        return speed * radiansPerMetre[gear - 1];
    }

    /** The force at a throttle from 0 to 1. It is negative where the engine brakes, as it does past the redline. */
    public double force(double speed, int gear, double throttle) {
        double turning = engineSpeed(speed, gear);
        double middle = half.at(turning);
        double torque = turning > redline
                ? closed.at(turning)
                : middle
                        + (2 * throttle - 1)
                                * (throttle < 0.5 ? middle - closed.at(turning) : full.at(turning) - middle);
        return torque * radiansPerMetre[gear - 1];
    }

    /** The same, with push-to-pass on or off. It raises only a force that drives. */
    public double force(double speed, int gear, double throttle, boolean pushToPass) {
        double force = force(speed, gear, throttle);
        return pushToPass && force > 0 ? force * (1 + boost) : force;
    }

    /** The throttle that comes nearest to a force. */
    public double throttle(double speed, int gear, double force) {
        double turning = engineSpeed(speed, gear);
        double middle = half.at(turning);
        double above = force / radiansPerMetre[gear - 1] - middle;
        return Maths.clamp(
                0.5 + 0.5 * above / (above < 0 ? middle - closed.at(turning) : full.at(turning) - middle), 0, 1);
    }

    /** The gear that pulls hardest. */
    public int strongestGear(double speed) {
        int best = topGear();
        double most = force(speed, best, 1);
        for (int gear = best - 1; gear >= 1 && engineSpeed(speed, gear) < redline; gear--) {
            double force = force(speed, gear, 1);
            if (force > most) {
                most = force;
                best = gear;
            }
        }
        return best;
    }

    /** The highest gear that keeps the engine turning well, in which it takes the least of the rear tyres' grip. */
    public int coastingGear(double speed) {
        int gear = topGear();
        while (gear > 1 && engineSpeed(speed, gear) < LUGGING * redline) {
            gear--;
        }
        return gear;
    }

    /** The torque that reaches the wheels. Below the map the clutch slips: it passes drive, and ever less drag. */
    private static double torque(Powertrain drive, ToDoubleFunction<Powertrain.Torque> column, double engineSpeed) {
        var map = drive.torque();
        int i = 1;
        while (i < map.size() - 1 && map.get(i).engineSpeed() < engineSpeed) {
            i++;
        }
        var low = map.get(i - 1);
        var high = map.get(i);
        double part = Maths.clamp((engineSpeed - low.engineSpeed()) / (high.engineSpeed() - low.engineSpeed()), 0, 1);
        double torque = column.applyAsDouble(low) + part * (column.applyAsDouble(high) - column.applyAsDouble(low));
        return torque > 0
                ? torque * drive.efficiency()
                : torque * Math.min(1, engineSpeed / map.get(0).engineSpeed());
    }
}
