package org.hotlap.sim.plant;

import org.hotlap.api.car.Body;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Effects;
import org.hotlap.car.Draft;
import org.hotlap.car.Maths;

/** The built-in plant: a rigid body on four wheels, with the effects that its car file turns on. */
final class FourWheelPlant implements Plant {
    private final Car car;
    private final Body body;
    private final Effects effects;
    private final Wheel[] wheels;
    private final double halfTrack;
    private final double transferResponse;

    /** The tyres' total forces in newtons, forward and to the left, as far as the load has followed them. */
    private double pitchForce;

    private double rollForce;

    /** The force that the differential passes from the right rear tread to the left. */
    private double coupling;

    FourWheelPlant(Car car) {
        this.car = car;
        body = car.body();
        effects = car.effects();
        wheels = new Wheel[] {
            new Wheel(car.frontTyre(), effects.frontTyre(), 1),
            new Wheel(car.frontTyre(), effects.frontTyre(), -1),
            new Wheel(car.rearTyre(), effects.rearTyre(), 1),
            new Wheel(car.rearTyre(), effects.rearTyre(), -1)
        };
        halfTrack = effects.differential().paired() ? 0 : body.trackWidth() / 2;
        transferResponse = Maths.lagStep(STEP, effects.loadTransferLag());
    }

    @Override
    public void start(PlantState state) {
        rollForce = body.mass() * state.ay;
        pitchForce = 0;
        coupling = 0;
        // A tyre's slip angle depends on the steering, which is not known yet: take the front's to be the rear's.
        double sideways = state.vy - body.toRearAxle() * state.yawRate;
        for (int i = 0; i < WHEELS; i++) {
            wheels[i].moveHub(state.vx - side(i) * halfTrack * state.yawRate, sideways);
            wheels[i].roll();
        }
        reportWheels(state);
    }

    @Override
    public void step(PlantInput input, PlantState state) {
        if (input.held) {
            state.slowTo(0);
            start(state);
            return;
        }
        state.move(STEP / 2);
        double mass = body.mass() - input.fuelBurnt;
        double cos = FastTrig.cos(input.steer);
        double sin = FastTrig.sin(input.steer);
        double airX = state.vx - input.windX;
        double airY = state.vy - input.windY;
        double airSpeed = Math.sqrt(airX * airX + airY * airY);
        double pressurePerSpeed = 0.5 * car.aero().airDensity() * airSpeed;

        moveHubs(state, cos, sin);
        loadWheels(input, mass, pressurePerSpeed * airSpeed);
        state.slipPower = turnWheels(input.axleTorque);

        double forceX = 0;
        double forceY = 0;
        double moment = 0;
        for (int i = 0; i < WHEELS; i++) {
            var wheel = wheels[i];
            double x = isFront(i) ? wheel.along * cos - wheel.across * sin : wheel.along;
            double y = isFront(i) ? wheel.along * sin + wheel.across * cos : wheel.across;
            forceX += x;
            forceY += y;
            moment += ahead(i) * y - side(i) * halfTrack * x;
        }
        pitchForce += transferResponse * (forceX - pitchForce);
        rollForce += transferResponse * (forceY - rollForce);

        double dragArea = input.dragFactor * car.aero().dragArea();
        state.ax = (forceX - pressurePerSpeed * dragArea * airX) / mass + input.roadX;
        state.ay = (forceY - pressurePerSpeed * (dragArea + effects.sideArea()) * airY) / mass + input.roadY;
        state.yawRate += STEP * moment / body.yawInertia();
        state.vx += STEP * (state.ax + state.yawRate * state.vy);
        state.vy += STEP * (state.ay - state.yawRate * state.vx);
        state.move(STEP / 2);
        reportWheels(state);
    }

    private void moveHubs(PlantState state, double cos, double sin) {
        for (int i = 0; i < WHEELS; i++) {
            double vx = state.vx - side(i) * halfTrack * state.yawRate;
            double vy = state.vy + ahead(i) * state.yawRate;
            if (isFront(i)) {
                wheels[i].moveHub(vx * cos + vy * sin, vy * cos - vx * sin);
            } else {
                wheels[i].moveHub(vx, vy);
            }
        }
    }

    private void loadWheels(PlantInput input, double mass, double pressure) {
        double weight = mass * (Maths.GRAVITY - input.roadZ);
        double wake = Draft.strength(input.dragFactor);
        double frontWeight =
                (weight * body.toRearAxle() - pitchForce * body.centreOfGravityHeight()) / body.wheelbase();
        double front = frontWeight + pressure * car.aero().frontDownforceArea() * (1 - wake * effects.frontWakeLoss());
        double rear =
                weight - frontWeight + pressure * car.aero().rearDownforceArea() * (1 - wake * effects.rearWakeLoss());
        double transfer = rollForce * body.centreOfGravityHeight() / body.trackWidth();
        for (int i = 0; i < WHEELS; i++) {
            double half = Math.max(0, isFront(i) ? front : rear) / 2;
            double moved = transfer * (isFront(i) ? body.frontRollShare() : 1 - body.frontRollShare());
            double drive = isFront(i) ? 0 : input.axleTorque / (2 * radius(i)) + side(i) * coupling;
            wheels[i].load(
                    half - side(i) * Maths.clamp(moved, -half, half),
                    input.grip[i],
                    input.tyreStrength[i],
                    drive,
                    input.brakeTorque[i] / radius(i));
        }
    }

    /** Returns the power of the slip. */
    private double turnWheels(double axleTorque) {
        if (effects.differential().paired()) {
            return turnTogether(wheels[0], wheels[1]) + turnTogether(wheels[2], wheels[3]);
        }
        var left = wheels[2];
        var right = wheels[3];
        // The clutch passes T tanh(Δω / 2). It is stiff near Δω = 0, so its secant is taken at the step's end.
        double radius = car.rearTyre().radius();
        double halfSpin = Math.abs(right.tread - left.tread) / (2 * radius) + 1e-6;
        double most = effects.differential().lockingTorque(axleTorque) / radius;
        double damping = most * (1 - 2 / (Math.exp(2 * halfSpin) + 1)) / (2 * radius * halfSpin);
        double change = (damping * (right.next(0) - left.next(0)) - coupling)
                / (1 + damping * STEP * (1 / left.inertia + 1 / right.inertia));
        change = Maths.clamp(coupling + change, -most, most) - coupling;
        coupling += change;
        return wheels[0].finish(wheels[0].next(0))
                + wheels[1].finish(wheels[1].next(0))
                + left.finish(left.next(change))
                + right.finish(right.next(-change));
    }

    private static double turnTogether(Wheel left, Wheel right) {
        double next = Wheel.turned(
                left.tread, left.inertia + right.inertia, left.force + right.force, left.friction + right.friction);
        return left.finish(next) + right.finish(next);
    }

    /** Paired wheels are modelled on the centre line, but the outer one still has further to go. */
    private void reportWheels(PlantState state) {
        double outer = (body.trackWidth() / 2 - halfTrack) * state.yawRate;
        for (int i = 0; i < WHEELS; i++) {
            double tread = wheels[i].tread;
            state.wheelSpeed[i] = tread == 0 ? 0 : (tread - side(i) * outer) / radius(i);
        }
    }

    private double radius(int wheel) {
        return (isFront(wheel) ? car.frontTyre() : car.rearTyre()).radius();
    }

    private double ahead(int wheel) {
        return isFront(wheel) ? body.toFrontAxle() : -body.toRearAxle();
    }

    private static boolean isFront(int wheel) {
        return wheel < 2;
    }

    private static int side(int wheel) {
        return 1 - 2 * (wheel & 1);
    }
}
