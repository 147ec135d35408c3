package org.hotlap.driver.internal.estimation;

import java.util.Arrays;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.Maths;
import org.jspecify.annotations.Nullable;

/** Where steering, pedals and gearbox stand: as reported, or once the reports cease, as the commands will have set them. */
public final class ActuatorState {
    /** A report stands for this long beyond its period, in seconds. */
    private static final double FRESH = 0.1;

    private static final Sensor ASSUMED = new Sensor("chassis", Sensor.Kind.CHASSIS, Pose.ORIGIN, Tick.PERIOD);

    private final Response steering;
    private final Response throttle;
    private final Response brake;
    private @Nullable Chassis report;
    private int gear = 1;

    public ActuatorState(Car car) {
        steering = new Response(car.steering().delay(), car.steering().lag());
        throttle = new Response(0, car.powertrain().lag());
        brake = new Response(car.brakes().delay(), car.brakes().lag());
    }

    public void hear(Chassis newest) {
        report = newest;
    }

    /** Takes one tick's command. */
    public void follow(Command sent) {
        steering.follow(sent.steer());
        throttle.follow(sent.throttle());
        brake.follow(sent.brake());
        gear = sent.gear();
    }

    /** The newest report, however old; null until there has been one. */
    public @Nullable Chassis report() {
        return report;
    }

    /** What is assumed has no engine speed. */
    public Chassis at(double time) {
        if (report != null && time - report.time() < FRESH + report.sensor().period()) {
            return report;
        }
        return new Chassis(ASSUMED, time, steering.value, throttle.value, brake.value, gear, 0);
    }

    /** A dead time and then a first-order lag, which start out settled on the first command. */
    private static final class Response {
        private final double[] waiting;
        private final double step;
        private int next = -1;
        private double value;

        Response(double delay, double lag) {
            waiting = new double[(int) Math.round(delay / Tick.PERIOD) + 1];
            step = Maths.lagStep(Tick.PERIOD, lag);
        }

        void follow(double wanted) {
            if (next < 0) {
                Arrays.fill(waiting, wanted);
                value = wanted;
                next = 0;
            }
            waiting[next] = wanted;
            next = (next + 1) % waiting.length;
            value += step * (waiting[next] - value);
        }
    }
}
