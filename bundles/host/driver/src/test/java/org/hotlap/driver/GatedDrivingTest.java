package org.hotlap.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.hotlap.api.Controller;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.sim.Start;
import org.hotlap.slots.journal.Answer;
import org.junit.jupiter.api.Test;

class GatedDrivingTest {
    private static final double STAMP_FROM = 7;
    private static final double STAMP_FOR = 0.5;

    /** Brakes hard and shifts down for a moment in the middle of the first turn. */
    private static Controller stamping(Setup setup) {
        var plain = new PlainController(setup);
        return tick -> {
            var good = plain.control(tick);
            double since = tick.car().time() - STAMP_FROM;
            return since > 0 && since < STAMP_FOR ? new Command(good.steer(), 0, 1, 1) : good;
        };
    }

    @Test
    void hardBrakingInATurnIsKeptInsideTheGrip() {
        var fixture = new DriverFixture("lvms");
        fixture.catalogue.add("stamping", Controller.class, GatedDrivingTest::stamping);
        fixture.use(Slot.CONTROLLER, StrategyChoice.of("stamping"));
        fixture.drive(STAMP_FROM + 4);

        assertThat(fixture.commands).anyMatch(command -> command.brake() > 0);
        fixture.assertUnharmed();
    }

    @Test
    void withoutTheGateTheSameBrakingSpinsTheCar() {
        var fixture = new DriverFixture("lvms");
        var car = fixture.simulation.vehicle(0);
        var planner = new LineFollower(fixture.setup, 0.85);
        var controller = stamping(fixture.setup);
        car.listenTo(Set.of());
        double mostSideslip = 0;
        for (; fixture.simulation.time() < STAMP_FROM + 2; fixture.simulation.step()) {
            var truth = fixture.simulation.truth(0);
            var plan = planner.plan(new Situation(truth.state(), 1, List.of(), Optional.empty(), Orders.RACE));
            car.send(controller.control(
                    new Tick(truth.state(), 1, car.read().latest(Chassis.class).orElseThrow(), plan, truth.command())));
            mostSideslip = Math.max(
                    mostSideslip,
                    Math.abs(Math.atan2(truth.state().vy(), truth.state().vx())));
        }

        assertThat(mostSideslip).isGreaterThan(0.5);
    }

    @Test
    void whateverAControllerAsksTheCommandIsInRangeAndNoFasterThanTheSteering() {
        var fixture = new DriverFixture("lvms", Start.STANDING);
        var random = new SplittableRandom(1);
        fixture.catalogue.add(
                "wild",
                Controller.class,
                s -> tick -> new Command(
                        random.nextDouble(-9, 9),
                        random.nextDouble(-2, 5),
                        random.nextDouble(-9, 2),
                        random.nextInt(-3, 12)));
        fixture.use(Slot.CONTROLLER, StrategyChoice.of("wild"));
        fixture.drive(5);

        var steering = DriverFixture.CAR.steering();
        for (int i = 1; i < fixture.tick(); i++) {
            var command = fixture.commands.get(i);
            assertThat(command.steer())
                    .isBetween(-steering.maxAngle(), steering.maxAngle())
                    .isCloseTo(fixture.commands.get(i - 1).steer(), within(steering.maxRate() * Tick.PERIOD + 1e-12));
            assertThat(command.throttle()).isBetween(0.0, 1.0);
            assertThat(command.brake()).isBetween(0.0, 1.0);
            assertThat(command.throttle() * command.brake()).isZero();
            assertThat(command.gear()).isBetween(1, 6);
        }
    }

    @Test
    void aGoodControllersPedalsPassAllButUntouched() {
        var fixture = new DriverFixture("road");
        fixture.drive(70);

        var changes = fixture.answers.stream()
                .filter(a -> a.slot() == Slot.CONTROLLER && a.role() == Answer.Role.IN_CHARGE)
                .mapToDouble(
                        a -> pedal((Command) a.output().orElseThrow()) - pedal(fixture.commands.get((int) a.askedAt())))
                .map(Math::abs)
                .summaryStatistics();
        assertThat(changes.getCount()).isGreaterThan(6900);
        assertThat(changes.getAverage()).isLessThan(0.0005);
    }

    private static double pedal(Command command) {
        return command.throttle() - command.brake();
    }
}
