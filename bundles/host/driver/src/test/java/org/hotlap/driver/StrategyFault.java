package org.hotlap.driver;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.hotlap.api.Controller;
import org.hotlap.api.Planner;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.sensing.CarState;

/** Ways for a strategy to go wrong, once a test says so. */
enum StrategyFault {
    THROW("threw java.lang.IllegalStateException: broken"),
    OVERFLOW("threw java.lang.StackOverflowError"),
    NULL("returned null"),
    NAN("not finite"),
    SWERVE("(steered|leaves the track)"),
    HANG("hung");

    /** A pattern for what the event says. */
    final String cause;

    StrategyFault(String cause) {
        this.cause = cause;
    }

    Controller spoil(Controller good, AtomicBoolean now) {
        return tick -> !now.get()
                ? good.control(tick)
                : answer(
                        new Command(Double.NaN, 0, 0, 6),
                        new Command(DriverFixture.CAR.steering().maxAngle(), 1, 0, 6));
    }

    Planner spoil(Planner good, AtomicBoolean now) {
        return situation -> !now.get()
                ? good.plan(situation)
                : answer(straight(situation.car(), Double.NaN), straight(situation.car(), -0.5));
    }

    private <T> T answer(T notFinite, T swerving) {
        return switch (this) {
            case THROW -> throw new IllegalStateException("broken");
            case OVERFLOW -> answer(notFinite, swerving);
            case NULL -> null;
            case NAN -> notFinite;
            case SWERVE -> swerving;
            case HANG -> hang(swerving);
        };
    }

    static <T> T hang(T never) {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return never;
    }

    private static Plan straight(CarState car, double turn) {
        double heading = car.course() + turn;
        return new Plan(IntStream.range(0, 20)
                .mapToObj(i -> new Waypoint(
                        car.time() + 0.1 * i,
                        car.pose().x() + 0.1 * i * car.speed() * Math.cos(heading),
                        car.pose().y() + 0.1 * i * car.speed() * Math.sin(heading),
                        heading,
                        0,
                        car.speed(),
                        0))
                .toList());
    }
}
