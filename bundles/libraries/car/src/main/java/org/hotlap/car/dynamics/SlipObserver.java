package org.hotlap.car.dynamics;

import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;

/**
 * A disturbance observer on the tyres: by how much each axle's measured slip angle exceeds the one at which the model
 * gives the measured force. It takes up what the estimate leaves, such as the shape of the tyres' curve.
 */
public final class SlipObserver {
    /** The time constant, in seconds. */
    private static final double SMOOTHING = 0.7;

    /** The lateral acceleration of the moment is smoothed over this many seconds. */
    private static final double QUICK_SMOOTHING = 0.05;

    /** After a turn of more than this many m/s², the excess falls with this power of the lateral acceleration. */
    private static final double HARD_TURN = 8;

    private static final double FADING_POWER = 4;

    /** A larger excess, in radians, is a slide and no error of the model. */
    private static final double MOST_EXCESS = 0.025;

    /** Below this speed in m/s, slip angles say little. */
    private static final double SLOW = 5;

    /** After a longer gap between calls, in seconds, the yaw acceleration is unknown. */
    private static final double LONGEST_GAP = 0.1;

    private double lastTime = Double.NEGATIVE_INFINITY;
    private double lastYawRate;
    private double front;
    private double rear;
    private double recentLateral;
    private double presentLateral;

    /** Takes the newest state, and the road wheels' angle. The latter matters only to {@link #front}. */
    public void update(CarModel model, CarState car, double steer, double grip) {
        double dt = car.time() - lastTime;
        double moment = model.car().body().yawInertia() * (car.yawRate() - lastYawRate) / dt;
        lastTime = car.time();
        lastYawRate = car.yawRate();
        if (!(dt > 0 && dt < LONGEST_GAP)) {
            return;
        }
        double frontExcess = 0;
        double rearExcess = 0;
        if (car.vx() > SLOW) {
            var axles = AxleForces.of(
                    model, car.vx(), car.ax(), car.ay(), -car.pose().roll(), moment, steer);
            var body = model.car().body();
            frontExcess = steer
                    - Math.atan((car.vy() + body.toFrontAxle() * car.yawRate()) / car.vx())
                    - axles.front().slipAngle(grip);
            rearExcess = (body.toRearAxle() * car.yawRate() - car.vy()) / car.vx()
                    - axles.rear().slipAngle(grip);
        }
        double lateral =
                Math.abs(Demand.of(car.vx(), car.ay(), -car.pose().roll()).lateral());
        recentLateral += (lateral - recentLateral) * dt / SMOOTHING;
        presentLateral += (lateral - presentLateral) * Math.min(1, dt / QUICK_SMOOTHING);
        front += (Maths.clamp(frontExcess, -MOST_EXCESS, MOST_EXCESS) - front) * dt / SMOOTHING;
        rear += (Maths.clamp(rearExcess, -MOST_EXCESS, MOST_EXCESS) - rear) * dt / SMOOTHING;
    }

    /** In radians, positive where the front slips more to the left than the model says. */
    public double front() {
        return front * remaining();
    }

    public double rear() {
        return rear * remaining();
    }

    /** An error in the tyres' peak shows only near that peak, so most of it goes as soon as the turn opens. */
    private double remaining() {
        return presentLateral < recentLateral && recentLateral > HARD_TURN
                ? Math.pow(presentLateral / recentLateral, FADING_POWER)
                : 1;
    }
}
