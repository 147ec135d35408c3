package org.hotlap.driver.internal.health;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Readings;
import org.hotlap.driver.internal.estimation.Senses;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.LinkHealth;
import org.jspecify.annotations.Nullable;

/** The car's mechanical health: its gauges and alarms, and whether its actuators do as they are told. */
public final class MechanicalMonitor {
    /** In m/s. Below it the engine may idle or be off, and the tyres may hold the steering back. */
    private static final double ROLLING = 8;

    /** Feedback that is older than this, in seconds, says nothing about the newest commands. */
    private static final double STALE = 0.08;

    private final Senses senses;
    private final GaugeMonitor gauges;
    private final SteeringMonitor steering;
    private final DrivetrainMonitor drivetrain;
    private @Nullable Command sent;
    private boolean obeyed = true;

    public MechanicalMonitor(Car car, Senses senses, Diagnostics diagnostics) {
        this.senses = senses;
        gauges = new GaugeMonitor(car.limits(), diagnostics);
        steering = new SteeringMonitor(car, diagnostics);
        drivetrain = new DrivetrainMonitor(car, diagnostics);
    }

    public void hear(Readings readings) {
        var chassis = senses.actuators().report();
        if (chassis == null) {
            return;
        }
        var fresh = readings.fresh();
        for (int i = 0; i < fresh.size(); i++) {
            if (fresh.get(i) instanceof Condition report) {
                gauges.hear(report, chassis.engineSpeed());
            } else if (fresh.get(i) instanceof LinkHealth link) {
                obeyed = link.obeyed();
            }
        }
        var command = sent;
        if (command != null) {
            boolean current = readings.time() - chassis.time() < STALE;
            boolean driving = obeyed && current && speed() > ROLLING;
            steering.observe(command.steer(), chassis.steer(), driving, readings.time());
            drivetrain.observe(command, chassis, driving, readings.time());
        }
    }

    /** The command to send, so that a faulty actuator comes nearest to the one that is wanted. */
    public Command amend(Command wanted) {
        var command = drivetrain.amend(steering.amend(wanted));
        sent = command;
        return command;
    }

    /** The operator has let the car go again. */
    public void release() {
        gauges.release();
    }

    private double speed() {
        var car = senses.car();
        return car == null ? 0 : car.speed();
    }
}
