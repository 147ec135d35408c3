package org.hotlap.sim.plant;

import org.hotlap.api.car.Tyre;
import org.hotlap.api.car.TyreEffects;
import org.hotlap.car.Maths;

/**
 * One wheel with its tyre. Its turning is far too stiff for an explicit step, so the tyre's force is linearised and
 * taken at the step's end. Torques are given as forces at the tread.
 */
final class Wheel {
    /** Slip is taken over at least this speed in m/s, which keeps it finite at rest and the integration stable. */
    private static final double LEAST_SPEED = 5;

    /** Relaxation is no slower than at this speed in m/s: nothing else here damps the carcass of a tyre at rest. */
    private static final double LEAST_RELAXING_SPEED = 10;

    /** What is left of a worn-out tyre's grip. */
    private static final double WORN_OUT = 0.5;

    private final MagicFormula formula;
    private final TyreEffects effects;
    private final double mass;
    private final double rollingResistance;
    private final int side;
    private double kappa;
    private double tanAlpha;
    private double unworn = 1;
    private double hubX;
    private double hubY;
    private double kappaPerTread;
    private double stiffness;
    private double peak;

    /** The tread's speed, in m/s. */
    double tread;

    /** The tyre's forces along the wheel and to its left, in newtons. */
    double along;

    double across;

    /** For this step: the mass that the wheel seems to have, the force that turns it, and the friction against it. */
    double inertia;

    double force;
    double friction;

    /** The side is 1 on the left, and −1 on the right. */
    Wheel(Tyre tyre, TyreEffects effects, int side) {
        formula = new MagicFormula(tyre, effects);
        this.effects = effects;
        this.side = side;
        mass = tyre.inertia() / (tyre.radius() * tyre.radius());
        rollingResistance = tyre.rollingResistance();
    }

    /** Sets the velocity of the hub, along the wheel and to its left. */
    void moveHub(double vx, double vy) {
        hubX = vx;
        hubY = vy;
    }

    /** As if it had long rolled freely with its hub. */
    void roll() {
        tread = hubX;
        kappa = 0;
        tanAlpha = hubY / Math.max(Math.abs(hubX), LEAST_SPEED);
        along = across = 0;
    }

    /** Begins a step: relaxes the slips, and works out the forces with the tread's speed as it is. */
    void load(double load, double grip, double strength, double drive, double brake) {
        double speed = Math.abs(hubX);
        double perSpeed = 1 / Math.max(speed, LEAST_SPEED);
        // σ ds'/dt + v s' = v s, for relaxation length σ.
        double rolled = Plant.STEP * Math.max(speed, LEAST_RELAXING_SPEED);
        double response = rolled / (rolled + effects.longitudinalRelaxation());
        kappa += response * ((tread - hubX) * perSpeed - kappa);
        tanAlpha += rolled / (rolled + effects.lateralRelaxation()) * (hubY * perSpeed - tanAlpha);
        formula.evaluate(load, grip * unworn, kappa, side * tanAlpha, speed * perSpeed);
        along = strength * formula.along;
        across = strength * side * formula.across;
        peak = strength * formula.peak;
        force = drive - along;
        friction = brake + rollingResistance * load;

        // The tangent while slip grows, and the secant while it shrinks: neither carries the wheel past its balance.
        boolean shrinking = (force - Math.signum(tread) * friction) * kappa < 0 && Math.abs(kappa) > 0.01;
        double slope = shrinking ? Math.max(formula.slope, formula.along / kappa) : formula.slope;
        kappaPerTread = response * perSpeed;
        stiffness = strength * Math.max(0, slope) * kappaPerTread;
        inertia = mass + Plant.STEP * stiffness;
    }

    /** The tread's speed at the step's end, under a further force. */
    double next(double further) {
        return turned(tread, inertia, force + further, friction);
    }

    /** The speed after a step, under a force and a friction that can stop a wheel but not turn it back. */
    static double turned(double tread, double inertia, double force, double friction) {
        double perForce = Plant.STEP / inertia;
        double free = tread + force * perForce;
        return free - Maths.clamp(free, -friction * perForce, friction * perForce);
    }

    /** Ends the step at a tread speed, and returns the power of the slip in watts. */
    double finish(double next) {
        along = Maths.clamp(along + stiffness * (next - tread), -peak, peak);
        kappa += kappaPerTread * (next - tread);
        tread = next;
        double power = Math.abs(along * (tread - hubX)) + Math.abs(across * hubY);
        unworn = Math.max(WORN_OUT, unworn - effects.wear() * power * Plant.STEP);
        return power;
    }
}
