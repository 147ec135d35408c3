package org.hotlap.sim.plant;

import java.util.Arrays;

/** The motion of a plant's centre of gravity in plan view, in SI units. It is reused from step to step. */
public final class PlantState {
    /** In the world frame. */
    public double x;

    public double y;
    public double yaw;

    /** In the car's frame. */
    public double vx;

    public double vy;
    public double yawRate;

    /** All forces, the road's among them, over the mass. */
    public double ax;

    public double ay;

    /** In rad/s. */
    public final double[] wheelSpeed = new double[Plant.WHEELS];

    /** What the tyres' slip turns into heat, in watts; zero where the plant does not say. */
    public double slipPower;

    public double speed() {
        return Math.sqrt(vx * vx + vy * vy);
    }

    /** Moves the pose on at the present velocity, for so many seconds. */
    public void move(double time) {
        yaw += time * yawRate;
        double cos = Math.cos(yaw);
        double sin = Math.sin(yaw);
        x += time * (vx * cos - vy * sin);
        y += time * (vx * sin + vy * cos);
    }

    /** Stops the wheels and the yaw, and leaves a part of the velocity. */
    public void slowTo(double part) {
        vx *= part;
        vy *= part;
        yawRate = 0;
        ax = 0;
        ay = 0;
        slipPower = 0;
        Arrays.fill(wheelSpeed, 0);
    }
}
