package org.hotlap.driver.internal.rules;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.Engine;
import org.hotlap.car.Maths;
import org.hotlap.driver.internal.health.Diagnostic;
import org.hotlap.driver.internal.health.Diagnostics;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.driver.internal.pits.PitVisit;
import org.hotlap.files.Numerals;
import org.hotlap.safety.supervision.OpponentMemory;
import org.hotlap.safety.supervision.SightSpeed;
import org.hotlap.safety.supervision.SupervisorInput;
import org.hotlap.safety.supervision.TrafficRule;
import org.hotlap.slots.DriverLog;
import org.hotlap.slots.SlotContext;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.journal.Zone;
import org.hotlap.vehicle.RaceControl;
import org.jspecify.annotations.Nullable;

/** Gives the planner its orders. Of flags, role, operator and health, the strictest holds in each respect. */
public final class OrdersStage {
    /** Slowing down means this speed in m/s (80 mph), this gap in metres, no passing, and this part of the grip. */
    private static final double CAUTION_SPEED = 35.76;

    private static final double CAUTION_GAP = 20;
    private static final double CAUTION_GRIP = 0.8;

    /** The braking in m/s² by which the distance is taken that a planner's one figure of grip holds for. */
    private static final double BRAKING = 8;

    /** A car that is unsure of its position keeps away from the edges. */
    private static final Orders.Band MIDDLE = new Orders.Band(0.45, 0.55);

    /** One that has to stop first brakes to this part of the line's speed, here and a second on: at the limit it cannot change its line. */
    private static final double EASY_PACE = 0.85;

    private static final Diagnostic OPERATOR_STOP = Diagnostic.stop("the operator has stopped the car");

    private final Setup setup;
    private final DriverLog log;
    private final Diagnostics diagnostics;
    private final TrafficRule traffic;
    private final FlagRules flags;
    private final PullOver pullOver;
    private final boolean stopsWithinSight;
    private final SightSpeed sightSpeed;
    private final double topSpeed;
    private final OpponentMemory memory = new OpponentMemory();
    private final PassingRoles roles;
    private final RightOfWayRules rightOfWay;
    private final OperatorSpeed operatorSpeed;
    private final @Nullable PitVisit pits;
    private boolean stopped;
    private boolean calledIn;
    private final PlanningGrip grip;

    private final ZoneSpeeds zoneSpeeds;
    private final StableSpeed stableSpeed;
    private List<Zone> zones = List.of();
    private boolean keepsToMiddle;

    public OrdersStage(SlotContext context, Diagnostics diagnostics, TrafficRule traffic, OrdersConfig config) {
        this.traffic = traffic;
        this.diagnostics = diagnostics;
        setup = context.setup();
        log = context.log();
        context.listen(Sensor.Kind.RACE_CONTROL);
        pits = PitVisit.of(setup, config.box(), log).orElse(null);
        flags = new FlagRules(setup.sensors(), pits != null);
        roles = new PassingRoles(setup);
        rightOfWay = new RightOfWayRules(setup, config.rules());
        stopsWithinSight = config.stopsWithinSight();
        sightSpeed = new SightSpeed(setup);
        topSpeed = new Engine(setup.car()).redlineSpeed();
        pullOver = new PullOver(setup, traffic);
        operatorSpeed = new OperatorSpeed(setup.car(), config.speedLimit());
        grip = new PlanningGrip(setup, config.brakingCaution());
        zoneSpeeds = new ZoneSpeeds(setup, config.lineSpeed());
        stableSpeed = new StableSpeed(setup.car(), config.stiffnessCaution());
        setZones(config.zones());
    }

    public List<Zone> zones() {
        return zones;
    }

    private void setZones(List<Zone> wanted) {
        zones = wanted;
        grip.setZones(wanted);
        zoneSpeeds.setZones(wanted);
    }

    /** Carries out what the operator asks. */
    public DriverEvent obey(Request request) {
        if (request instanceof Request.LimitSpeed limit) {
            operatorSpeed.set(limit.speed());
            return log.report(DriverEvent.Kind.OPERATOR, "speed limit " + Numerals.show(limit.speed()) + " m/s");
        }
        if (request instanceof Request.SetZones change) {
            setZones(change.zones());
            return log.report(
                    DriverEvent.Kind.OPERATOR,
                    "zones: "
                            + (zones.isEmpty()
                                    ? "none"
                                    : zones.stream().map(Zone::text).collect(Collectors.joining("; "))));
        }
        if (request instanceof Request.Pit) {
            calledIn = pits != null;
            return log.report(
                    DriverEvent.Kind.OPERATOR,
                    calledIn ? "pit" : "pit, but the car has no pit box on this track: it stays out");
        }
        stopped = request instanceof Request.Stop;
        calledIn &= stopped;
        return log.report(DriverEvent.Kind.OPERATOR, stopped ? "stop" : "resume");
    }

    /** Raises the flags and the operator's stop as diagnostics, and finds whether the car is in the pit lane. */
    public void monitor(TickData tick) {
        for (var reading : tick.readings.fresh()) {
            if (reading instanceof RaceControl report) {
                flags.accept(report);
            }
        }
        if (!tick.planningDue) {
            return;
        }
        if (stopped) {
            diagnostics.raise(OPERATOR_STOP, 0);
        }
        flags.diagnostics().forEach(flag -> diagnostics.raise(flag, 0));
        if (pits != null && tick.car != null) {
            pits.follow(tick.place);
            tick.inPitLane = pits.inLane();
        }
    }

    public void order(TickData tick) {
        tick.situation = null;
        if (!tick.planningDue) {
            return;
        }
        var response = diagnostics.settle();
        boolean cautious = response != Diagnostic.Response.CARRY_ON || (pits != null && pits.approaching());

        var car = tick.car;
        if (car == null) {
            return;
        }
        double s = tick.place.s();
        var map = grip.update(tick.estimate, cautious ? CAUTION_GRIP : 1, s, car.speed());
        tick.givenGrip = map.cautiousAt(s);
        tick.recoveryGrip = map.expectedAt(s);
        var opponents = pits == null ? tick.opponents : pits.onTheTrack(tick.opponents);
        tick.supervisorInput = new SupervisorInput(
                car,
                tick.place,
                memory.withLost(opponents, car.time()),
                map,
                tick.estimate.warmth(),
                tick.carEstimate,
                flags.slowsEveryCar());
        traffic.observe(tick.supervisorInput);
        tick.orders = rightOfWay.apply(orders(tick, car, response), car, tick.place, opponents);
        double least = map.leastCautious(s, car.speed() * car.speed() / (2 * BRAKING));
        var real = new Situation(
                car,
                least,
                opponents,
                Optional.ofNullable(tick.plan),
                tick.orders,
                tick.carEstimate,
                map,
                tick.predictions,
                tick.pathTracked);
        tick.situation = pits == null ? real : pits.forPlanner(real);
        tick.pitPlan = pits == null ? null : pits.plan(car, tick.opponents, tick.orders.speedLimit());
    }

    private Orders orders(TickData tick, CarState car, Diagnostic.Response response) {
        var racing = roles.orders(flags, car, tick.place, tick.opponents);
        double limit = Math.min(
                racing.speedLimit(), Math.min(operatorSpeed.limit(car, tick.grip), tick.calibrationSpeedLimit));
        limit = Math.min(
                limit, Math.min(stableSpeed.limit(tick.estimate.car()), zoneSpeeds.limit(tick.place.s(), car.speed())));
        limit = Math.min(limit, Math.min(sightLimit(tick), tick.positionSpeedLimit));
        var orders = switch (response) {
            case CARRY_ON -> racing.withSpeedLimit(limit);
            case SLOW_DOWN ->
                racing.withSpeedLimit(Math.min(limit, CAUTION_SPEED)).following(CAUTION_GAP);
            case STOP -> racing.withSpeedLimit(0).following(0);
        };
        boolean stopping = response == Diagnostic.Response.STOP;
        if (pits != null) {
            // Leaving the pits means crossing what may be an unknown sector.
            pits.review(pitCall(tick), stopping || tick.sectorUnknown, car, tick.opponents);
            orders = pits.restrict(orders);
        }
        boolean needsEdge = !stopping && pits != null && (pits.approaching() || pits.inLane());
        keepsToMiddle = (tick.positionUncertain && !needsEdge)
                || (stopping && tick.deadReckoning && (keepsToMiddle || hasGripToSpare(car, tick.place.s())));
        boolean ownChoice = !flags.slowsEveryCar() && !tick.positionUncertain && !tick.deadReckoning && !tick.inPitLane;
        var side = pullOver.side(stopping && ownChoice, hasGripToSpare(car, tick.place.s()), car, tick.place);
        return new Orders(
                pullOver.speedLimit(orders.speedLimit(), ownChoice, car, tick.place),
                within(keepsToMiddle ? MIDDLE : side.orElse(orders.band()), tick.visibleBand),
                orders.mayPass(),
                Math.max(orders.gap(), traffic.followingGap()),
                orders.stopAt(),
                List.of(),
                orders.mayPass() && !tick.inPitLane ? pushToPassLeft(tick) : 0);
    }

    /** The car's own report counts, since race control sets the budget. A car file without push-to-pass leaves it unused. */
    private double pushToPassLeft(TickData tick) {
        return tick.chassis == null
                ? 0
                : Math.min(
                        tick.chassis.pushToPassLeft(),
                        setup.car().powertrain().pushToPass().budget());
    }

    private double sightLimit(TickData tick) {
        var input = Objects.requireNonNull(tick.supervisorInput);
        double steering = stopsWithinSight ? 0 : sightSpeed.toSteerClear(tick.sightRange, input);
        return steering > topSpeed || Double.isInfinite(tick.sightRange)
                ? Double.POSITIVE_INFINITY
                : Math.max(steering, sightSpeed.toStop(tick.sightRange, input));
    }

    /** The part of a band that lies within limits, or else the nearest limit. */
    private static Orders.Band within(Orders.Band band, Orders.Band limits) {
        return new Orders.Band(
                Maths.clamp(band.right(), limits.right(), limits.left()),
                Maths.clamp(band.left(), limits.right(), limits.left()));
    }

    private Optional<String> pitCall(TickData tick) {
        if (calledIn) {
            return Optional.of("the operator's call");
        }
        return tick.lowFuel ? Optional.of("low fuel") : flags.pitCall();
    }

    private boolean hasGripToSpare(CarState car, double s) {
        return car.speed()
                < EASY_PACE * Math.min(setup.line().speed(s), setup.line().speed(s + car.speed()));
    }
}
