package org.hotlap.driver.internal.health;

import org.hotlap.api.car.Car;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.LinkHealth;

/** The car's mechanical health: its gauges and alarms, and whether its actuators do as they are told. */
final class MechanicalMonitor {
    /** In m/s. Below it the engine may idle or be off, and the tyres may hold the steering back. */
    private static final double ROLLING = 8;

    /** Feedback that is older than this, in seconds, says nothing about the newest commands. */
    private static final double STALE = 0.08;

    private final GaugeMonitor gauges;
    private final SteeringMonitor steering;
    private final DrivetrainMonitor drivetrain;

    private double rearTread;
    private boolean obeyed = true;

    MechanicalMonitor(Car car, Diagnostics diagnostics) {

        gauges = new GaugeMonitor(car.limits(), diagnostics);
        steering = new SteeringMonitor(car, diagnostics);
        drivetrain = new DrivetrainMonitor(car, diagnostics);
    }

    void monitor(TickData tick) {
        var readings = tick.readings;
        var chassis = tick.chassisReport;
        if (chassis == null) {
            return;
        }
        var fresh = readings.fresh();
        for (int i = 0; i < fresh.size(); i++) {
            if (fresh.get(i) instanceof Condition report) {
                gauges.accept(report, chassis.engineSpeed());
            } else if (fresh.get(i) instanceof Wheels wheels) {
                rearTread = Math.min(wheels.rearLeft(), wheels.rearRight());
            } else if (fresh.get(i) instanceof LinkHealth link) {
                obeyed = link.obeyed();
            }
        }
        var command = tick.sent;
        if (command != null) {
            boolean current = readings.time() - chassis.time() < STALE;
            boolean driving = obeyed && current && tick.speed() > ROLLING;
            steering.follow(tick.estimate.car().steeringDelay());
            steering.observe(command.steer(), chassis.steer(), driving, readings.time());
            drivetrain.observe(command, chassis, rearTread, driving, readings.time());
        }
        tick.steeringOffset = steering.offset();
        tick.engineStalled = drivetrain.stalled();
        tick.engineCut = drivetrain.throttleStuck();
    }

    /** The operator has let the car go again. */
    void release() {
        gauges.release();
    }
}
