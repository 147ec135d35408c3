package org.hotlap.driver.internal.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.Maths;
import org.hotlap.driver.internal.handover.Garage;
import org.hotlap.driver.internal.handover.Logbook;
import org.hotlap.driver.internal.hands.Hands;
import org.hotlap.driver.internal.pits.PitVisit;
import org.hotlap.driver.internal.senses.Senses;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.driver.journal.Request;
import org.hotlap.files.Numerals;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.LinkHealth;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.calibration.FirstMetres;
import org.jspecify.annotations.Nullable;

/** Gives the planner its orders. Of flags, role, operator and health, the strictest holds in each respect. */
public final class Rules {
    /** Slowing down means this speed in m/s (80 mph), this gap in metres, no passing, and this part of the grip. */
    private static final double CAUTION_SPEED = 35.76;

    private static final double CAUTION_GAP = 20;
    private static final double CAUTION_GRIP = 0.8;

    /** That part also holds for a stop. It is reached in steps, one at each review, so that no turn is suddenly too fast. */
    private static final double GRIP_STEP = 0.004;

    /** A car that is unsure of its position keeps away from the edges. */
    private static final Orders.Band MIDDLE = new Orders.Band(0.3, 0.7);

    /** It first brakes to this part of the line's speed, here and a second on: at the limit it cannot change its line. */
    private static final double EASY_PACE = 0.85;

    private static final Concern OPERATOR_STOP = Concern.stop("the operator has stopped the car");

    private final Setup setup;
    private final Logbook logbook;
    private final Senses senses;

    private final Concerns concerns;
    private final Flags flags;
    private final Roles roles;
    private final OperatorSpeed operatorSpeed;
    private final SlotWatch slots;
    private final SensorWatch sensors;
    private final SectorWatch sectors;
    private final Machinery machinery;
    private final ConditionWatch condition;
    private final SlideWatch slides;
    private final CalibrationWatch calibration;
    private final @Nullable PitVisit pits;
    private boolean stopped;
    private boolean calledIn;
    private double caution = 1;
    private boolean keepsToMiddle;
    private Orders orders;

    public Rules(
            Garage garage, Senses senses, Hands hands, double speedLimit, int box, Optional<FirstMetres> firstMetres) {
        this.senses = senses;

        setup = garage.setup();
        logbook = garage.logbook();
        garage.listen(Sensor.Kind.CHASSIS, Sensor.Kind.RACE_CONTROL);
        concerns = new Concerns(logbook);
        pits = PitVisit.of(setup, box, logbook).orElse(null);
        flags = new Flags(setup.sensors(), pits != null);
        roles = new Roles(setup);
        operatorSpeed = new OperatorSpeed(setup.car(), speedLimit);
        slots = new SlotWatch(senses, hands, concerns);
        sectors = new SectorWatch(setup.track(), concerns);
        sensors = new SensorWatch(senses, sectors, concerns);
        machinery = new Machinery(setup.car(), senses, concerns);
        condition = new ConditionWatch(concerns);
        slides = new SlideWatch(setup, concerns);
        calibration = new CalibrationWatch(garage, firstMetres, concerns);
        orders = Orders.RACE.withSpeedLimit(speedLimit);
    }

    /** Sets the sensors that are switched on, and so have to report. */
    public void expect(Set<Sensor> heard) {
        sensors.expect(setup.sensors().stream().filter(heard::contains).toList(), logbook.time());
    }

    public void hear(Readings readings) {
        var fresh = readings.fresh();
        for (int i = 0; i < fresh.size(); i++) {
            var reading = fresh.get(i);
            sensors.hear(reading, readings.time());
            if (reading instanceof RaceControl report) {
                flags.hear(report);
            } else if (reading instanceof Condition report) {
                condition.hear(report);
            } else if (reading instanceof LinkHealth link) {
                link.stops().forEach(reason -> concerns.raise(Concern.stop(reason), 0));
                link.warnings().forEach(reason -> concerns.raise(Concern.warning(reason), 0));
            }
        }
        machinery.hear(readings);
        calibration.hear(readings);
    }

    /** The command to send, which differs from the one wanted only to prove the steering or to make up for a faulty actuator. */
    public Command amend(Command wanted) {
        return machinery.amend(calibration.amend(wanted));
    }

    /** Carries out what the operator asks. */
    public DriverEvent obey(Request request) {
        if (request instanceof Request.LimitSpeed limit) {
            operatorSpeed.set(limit.speed());
            return logbook.report(DriverEvent.Kind.OPERATOR, "speed limit " + Numerals.show(limit.speed()) + " m/s");
        }
        if (request instanceof Request.Pit) {
            calledIn = pits != null;
            return logbook.report(
                    DriverEvent.Kind.OPERATOR,
                    calledIn ? "pit" : "pit, but the car has no pit box on this track: it stays out");
        }
        stopped = request instanceof Request.Stop;
        if (!stopped) {
            calledIn = false;
            slides.release();
            machinery.release();
            concerns.release();
        }
        return logbook.report(DriverEvent.Kind.OPERATOR, stopped ? "stop" : "resume");
    }

    /** Looks at everything anew. */
    public void review(List<Opponent> opponents) {
        var car = senses.car();
        if (pits != null && car != null) {
            pits.follow(senses.place());
        }
        var response = reviewHealth();
        boolean cautious = response != Concern.Response.CARRY_ON || (pits != null && pits.approaching());
        caution = Maths.clamp(caution + (cautious ? -GRIP_STEP : GRIP_STEP), CAUTION_GRIP, 1);
        if (car == null) {
            return;
        }
        var racing = roles.orders(flags, car, senses.place(), opponents);
        double limit = Math.min(racing.speedLimit(), operatorSpeed.limit(car, grip()));
        limit = Math.min(limit, calibration.speedLimit());
        orders = switch (response) {
            case CARRY_ON -> racing.withSpeedLimit(limit);
            case SLOW_DOWN ->
                racing.withSpeedLimit(Math.min(limit, CAUTION_SPEED)).following(CAUTION_GAP);
            case STOP -> racing.withSpeedLimit(0).following(0);
        };
        if (pits != null) {
            // Leaving the pits means crossing what may be an unknown sector.
            pits.review(
                    pitCall(), response == Concern.Response.STOP || sectors.anyUnknown(logbook.time()), car, opponents);
            orders = pits.restrict(orders);
        }
        boolean adrift = response == Concern.Response.STOP && (sensors.adrift(logbook.time()) || senses.reckoning());
        keepsToMiddle = adrift && (keepsToMiddle || hasGripToSpare(car));
        if (keepsToMiddle) {
            orders = orders.withBand(MIDDLE);
        }
        orders = orders.withBand(sectors.narrow(orders.band(), senses.place(), logbook.time()));
    }

    /** What the planner is told of a situation. */
    public Situation forPlanner(Situation real) {
        return pits == null ? real : pits.forPlanner(real);
    }

    /** The host's own plan while the car is in the pit lane. */
    public @Nullable Plan pitPlan(CarState car, List<Opponent> opponents) {
        return pits == null ? null : pits.plan(car, opponents, orders.speedLimit());
    }

    public Orders orders() {
        return orders;
    }

    /** The estimated grip, as a part of what the car's parameters promise. */
    public double grip() {
        return condition.grip();
    }

    /** The same, less what caution leaves unused. */
    public double gripToPlanWith() {
        return grip() * caution;
    }

    /** Whether the car has slid or left the track, and has not been let go since. */
    public boolean astray() {
        return slides.astray();
    }

    /** Every reason to warn, slow down or stop that now holds. */
    public List<String> concerns() {
        return concerns.reasons();
    }

    private Optional<String> pitCall() {
        if (calledIn) {
            return Optional.of("the operator's call");
        }
        return condition.fuelIsLow() ? Optional.of("low fuel") : flags.pitCall();
    }

    /** What stands against the calibration, or that it is yet to be checked. */
    public Optional<String> calibrationDoubt() {
        return calibration.objection();
    }

    private boolean hasGripToSpare(CarState car) {
        double s = senses.place().s();
        return car.speed()
                < EASY_PACE * Math.min(setup.line().speed(s), setup.line().speed(s + car.speed()));
    }

    private Concern.Response reviewHealth() {
        if (stopped) {
            concerns.raise(OPERATOR_STOP, 0);
        }
        for (var flag : flags.concerns()) {
            concerns.raise(flag, 0);
        }
        slots.review();
        sensors.review(logbook.time());
        condition.review();
        var car = senses.car();
        if (car != null) {

            slides.review(car, senses.place(), pits != null && pits.inLane());
        }
        calibration.review(car == null ? 0 : car.speed(), logbook.time());
        return concerns.settle();
    }
}
