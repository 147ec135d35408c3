package org.hotlap.car;

/**
 * How a car sits in a steady turn.
 *
 * @param steer the road-wheel angle
 * @param sideslip the angle from where the car points to where it goes
 */
public record Cornering(double steer, double sideslip) {
    /** Near the peak the slip angle for a force is ill-defined, so no more than this part of it is asked for. */
    private static final double MOST_USE = 0.97;

    /**
     * For a path of a given curvature.
     *
     * @param push the tyres' force along the road, which moves load between the axles and uses some of their grip
     * @param grip scales the friction
     */
    public static Cornering of(CarModel model, Demand demand, double curvature, double push, double grip) {
        var body = model.car().body();
        double frontPush = Math.min(push, 0) * model.car().brakes().frontShare();
        double front = slipAngle(model.front(demand, push), model.frontForce(demand), frontPush, grip);
        double rear = slipAngle(model.rear(demand, push), model.rearForce(demand), push - frontPush, grip);
        // δ = atan(L κ) + α_front − α_rear, and β = b κ − α_rear.
        return new Cornering(
                Math.atan(body.wheelbase() * curvature) + front - rear, body.toRearAxle() * curvature - rear);
    }

    /** A push takes its part of the friction ellipse, which lowers the lateral peak. */
    private static double slipAngle(Axle axle, double force, double push, double grip) {
        double pushed = Math.min(Math.abs(push) / (grip * axle.longitudinalPeak() + 1), MOST_USE);
        double left = grip * Math.sqrt(1 - pushed * pushed);
        double most = MOST_USE * left * axle.lateralPeak();
        return axle.slipAngle(Maths.clamp(force, -most, most), left);
    }
}
