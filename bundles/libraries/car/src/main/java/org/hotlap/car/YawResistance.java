package org.hotlap.car;

/** The moment with which four wheels that turn singly resist a steady turn. The front tyres have to make up for it. */
public final class YawResistance {
    private YawResistance() {}

    /** In N m, while the rear tyres push forward with {@code push}. It is zero for paired wheels. */
    public static double moment(CarModel model, Demand demand, double push, double grip) {
        var car = model.car();
        if (car.effects().differential().paired() || demand.lateral() == 0) {
            return 0;
        }
        // The turn is taken to the left, so the right wheels are the outer ones.
        var turn = new Demand(demand.speed(), Math.abs(demand.lateral()), demand.normal());
        var front = model.front(turn, push);
        var rear = model.rear(turn, push);
        if (front.load() <= 0 || rear.load() <= 0) {
            return 0;
        }
        double track = car.body().trackWidth();
        double wheelbase = car.body().wheelbase();
        double curvature = Math.min(
                turn.lateral() / (turn.speed() * turn.speed()), car.steering().maxAngle() / wheelbase);
        var attitude = Cornering.of(model, turn, curvature, push, grip);
        double rearSlip = car.body().toRearAxle() * curvature - attitude.sideslip();

        // The outer front tyre gives more of the force, of which the steering turns a part backwards.
        double outerExcess = 2 * front.tyre().lateralPeak(front.rightLoad()) / front.lateralPeak() - 1;
        double drag = outerExcess * model.frontForce(turn) * attitude.steer()
                + car.frontTyre().rollingResistance() * (front.rightLoad() - front.leftLoad())
                + car.rearTyre().rollingResistance() * (rear.rightLoad() - rear.leftLoad());

        // On a locked axle the inner wheel's slip ratio exceeds the outer's by κ t. The clutch passes what it can of
        // that.
        double inner = rear.tyre().longitudinalSecant(rear.leftLoad(), rearSlip, grip);
        double outer = rear.tyre().longitudinalSecant(rear.rightLoad(), rearSlip, grip);
        double locked = inner * (push + outer * curvature * track) / (inner + outer) - push / 2;
        double radius = car.rearTyre().radius();
        double most = car.effects().differential().lockingTorque(push * radius) / radius;
        // Both the tyres and the clutch, T tanh(Δω / 2), give way to a difference in tread speed, here in N s/m.
        double tyres = inner * outer / (inner + outer) / turn.speed();
        double clutch = most / (2 * radius);
        double passed = most > 0 ? Maths.clamp(locked * clutch / (clutch + tyres), -most, most) : 0;
        return (drag / 2 + passed) * track;
    }
}
