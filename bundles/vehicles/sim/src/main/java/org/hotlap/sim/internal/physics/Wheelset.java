package org.hotlap.sim.internal.physics;

import org.hotlap.api.car.Tyre;
import org.hotlap.car.Axle;
import org.hotlap.car.CarModel;
import org.hotlap.car.Maths;

/** An axle's two wheels. They turn together, each under its own load, and can lock or spin. */
final class Wheelset {
    /** Slip is taken over at least this speed in m/s, which keeps it finite at rest and the integration stable. */
    private static final double LEAST_SPEED = 5;

    private final double mass;
    private final double rollingResistance;
    private double rightGrip = 1;
    private double tread;
    private double along;
    private double across;
    private double slipPower;

    Wheelset(Tyre tyre) {
        mass = CarModel.wheelMass(tyre);
        rollingResistance = tyre.rollingResistance();
    }

    /** Leaves the right tyre a part of its grip. */
    void weakenRight(double part) {
        rightGrip = part;
    }

    void roll(double speed) {
        tread = speed;
    }

    /**
     * Advances the wheels and works out the tyres' forces.
     *
     * @param vx the hub's speed along the wheel
     * @param vy its speed to the left
     * @param drive the engine's force at the tread
     * @param brake the most force that the brakes oppose turning with
     */
    void step(Axle axle, double grip, double vx, double vy, double drive, double brake) {
        // σx = κ / (1 + κ) and σy = tan α / (1 + κ) are the slip velocities over the tread's speed.
        double reference = Math.max(Math.abs(tread), LEAST_SPEED);
        double slipX = (tread - vx) / reference;
        double slipY = -vy / reference;
        double slip = Math.sqrt(slipX * slipX + slipY * slipY);
        var tyre = axle.tyre();
        double perSlipX = tyre.longitudinalSecant(axle.leftLoad(), slip, grip)
                + rightGrip * tyre.longitudinalSecant(axle.rightLoad(), slip, grip);
        across = slipY
                * (tyre.lateralSecant(axle.leftLoad(), slip, grip)
                        + rightGrip * tyre.lateralSecant(axle.rightLoad(), slip, grip));

        // The wheel is far too stiff for an explicit step, so the tyre's force is taken at the step's end.
        double stiffness = perSlipX / reference;
        double opposing = brake + rollingResistance * axle.load();
        double next = turned(mass + Dynamics.STEP * stiffness, drive - perSlipX * slipX, opposing);
        along = stiffness * (next - vx);
        double peak =
                grip * (tyre.longitudinalPeak(axle.leftLoad()) + rightGrip * tyre.longitudinalPeak(axle.rightLoad()));
        if (Math.abs(along) > peak) {
            along = Math.copySign(peak, along);
            next = turned(mass, drive - along, opposing);
        }
        tread = next;
        slipPower = Math.abs(along * (tread - vx)) + Math.abs(across * vy);
    }

    /** The tread's speed after a step, under a force and a friction that can stop it but not turn it back. */
    private double turned(double inertia, double force, double friction) {
        double free = tread + force * Dynamics.STEP / inertia;
        double held = friction * Dynamics.STEP / inertia;
        return free - Maths.clamp(free, -held, held);
    }

    /** The tread's speed, in m/s. */
    double tread() {
        return tread;
    }

    /** The force along the wheel, in newtons. */
    double along() {
        return along;
    }

    /** The force to the wheel's left, in newtons. */
    double across() {
        return across;
    }

    /** What slip turns into heat, in watts. */
    double slipPower() {
        return slipPower;
    }
}
