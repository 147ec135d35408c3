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
import org.hotlap.driver.internal.calibration.CalibrationMonitor;
import org.hotlap.driver.internal.control.Hands;
import org.hotlap.driver.internal.estimation.Senses;
import org.hotlap.driver.internal.handover.DriverLog;
import org.hotlap.driver.internal.handover.SlotContext;
import org.hotlap.driver.internal.health.ConditionMonitor;
import org.hotlap.driver.internal.health.Diagnostic;
import org.hotlap.driver.internal.health.Diagnostics;
import org.hotlap.driver.internal.health.MechanicalMonitor;
import org.hotlap.driver.internal.health.SectorMonitor;
import org.hotlap.driver.internal.health.SensorMonitor;
import org.hotlap.driver.internal.health.SlideMonitor;
import org.hotlap.driver.internal.health.SlotMonitor;
import org.hotlap.driver.internal.pits.PitVisit;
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

    private static final Diagnostic OPERATOR_STOP = Diagnostic.stop("the operator has stopped the car");

    private final Setup setup;
    private final DriverLog log;
    private final Senses senses;

    private final Diagnostics diagnostics;
    private final FlagRules flags;
    private final PassingRoles roles;
    private final OperatorSpeed operatorSpeed;
    private final SlotMonitor slots;
    private final SensorMonitor sensors;
    private final SectorMonitor sectors;
    private final MechanicalMonitor mechanics;
    private final ConditionMonitor condition;
    private final SlideMonitor slides;
    private final CalibrationMonitor calibration;
    private final @Nullable PitVisit pits;
    private boolean stopped;
    private boolean calledIn;
    private double caution = 1;
    private boolean keepsToMiddle;
    private Orders orders;

    public Rules(
            SlotContext context,
            Senses senses,
            Hands hands,
            double speedLimit,
            int box,
            Optional<FirstMetres> firstMetres) {
        this.senses = senses;

        setup = context.setup();
        log = context.logbook();
        context.listen(Sensor.Kind.CHASSIS, Sensor.Kind.RACE_CONTROL);
        diagnostics = new Diagnostics(log);
        pits = PitVisit.of(setup, box, log).orElse(null);
        flags = new FlagRules(setup.sensors(), pits != null);
        roles = new PassingRoles(setup);
        operatorSpeed = new OperatorSpeed(setup.car(), speedLimit);
        slots = new SlotMonitor(senses, hands, diagnostics);
        sectors = new SectorMonitor(setup.track(), diagnostics);
        sensors = new SensorMonitor(senses, sectors, diagnostics);
        mechanics = new MechanicalMonitor(setup.car(), senses, diagnostics);
        condition = new ConditionMonitor(diagnostics);
        slides = new SlideMonitor(setup, diagnostics);
        calibration = new CalibrationMonitor(context, firstMetres, diagnostics);
        orders = Orders.RACE.withSpeedLimit(speedLimit);
    }

    /** Sets the sensors that are switched on, and so have to report. */
    public void expect(Set<Sensor> heard) {
        sensors.expect(setup.sensors().stream().filter(heard::contains).toList(), log.time());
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
                link.stops().forEach(reason -> diagnostics.raise(Diagnostic.stop(reason), 0));
                link.warnings().forEach(reason -> diagnostics.raise(Diagnostic.warning(reason), 0));
            }
        }
        mechanics.hear(readings);
        calibration.hear(readings);
    }

    /** The command to send, which differs from the one wanted only to prove the steering or to make up for a faulty actuator. */
    public Command amend(Command wanted) {
        return mechanics.amend(calibration.amend(wanted));
    }

    /** Carries out what the operator asks. */
    public DriverEvent obey(Request request) {
        if (request instanceof Request.LimitSpeed limit) {
            operatorSpeed.set(limit.speed());
            return log.report(DriverEvent.Kind.OPERATOR, "speed limit " + Numerals.show(limit.speed()) + " m/s");
        }
        if (request instanceof Request.Pit) {
            calledIn = pits != null;
            return log.report(
                    DriverEvent.Kind.OPERATOR,
                    calledIn ? "pit" : "pit, but the car has no pit box on this track: it stays out");
        }
        stopped = request instanceof Request.Stop;
        if (!stopped) {
            calledIn = false;
            slides.release();
            mechanics.release();
            diagnostics.release();
        }
        return log.report(DriverEvent.Kind.OPERATOR, stopped ? "stop" : "resume");
    }

    /** Looks at everything anew. */
    public void review(List<Opponent> opponents) {
        var car = senses.car();
        if (pits != null && car != null) {
            pits.follow(senses.place());
        }
        var response = reviewHealth();
        boolean cautious = response != Diagnostic.Response.CARRY_ON || (pits != null && pits.approaching());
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
                    pitCall(), response == Diagnostic.Response.STOP || sectors.anyUnknown(log.time()), car, opponents);
            orders = pits.restrict(orders);
        }
        boolean adrift = response == Diagnostic.Response.STOP && (sensors.adrift(log.time()) || senses.reckoning());
        keepsToMiddle = adrift && (keepsToMiddle || hasGripToSpare(car));
        if (keepsToMiddle) {
            orders = orders.withBand(MIDDLE);
        }
        orders = orders.withBand(sectors.narrow(orders.band(), senses.place(), log.time()));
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
        return diagnostics.reasons();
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

    private Diagnostic.Response reviewHealth() {
        if (stopped) {
            diagnostics.raise(OPERATOR_STOP, 0);
        }
        for (var flag : flags.concerns()) {
            diagnostics.raise(flag, 0);
        }
        slots.review();
        sensors.review(log.time());
        condition.review();
        var car = senses.car();
        if (car != null) {

            slides.review(car, senses.place(), pits != null && pits.inLane());
        }
        calibration.review(car == null ? 0 : car.speed(), log.time());
        return diagnostics.settle();
    }
}
