package org.hotlap.driver;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.road.Track;
import org.hotlap.car.EstimateFile;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Lease;
import org.hotlap.driver.internal.calibration.CalibrationMonitor;
import org.hotlap.driver.internal.control.ControlStage;
import org.hotlap.driver.internal.control.GateStage;
import org.hotlap.driver.internal.control.ManualControl;
import org.hotlap.driver.internal.estimation.EstimationStage;
import org.hotlap.driver.internal.estimation.LocalizationStage;
import org.hotlap.driver.internal.health.Diagnostics;
import org.hotlap.driver.internal.health.HealthStage;
import org.hotlap.driver.internal.perception.DetectionStage;
import org.hotlap.driver.internal.perception.PredictionStage;
import org.hotlap.driver.internal.perception.TrackingStage;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.driver.internal.planning.PlanningStage;
import org.hotlap.driver.internal.planning.SupervisionStage;
import org.hotlap.driver.internal.rules.OrdersConfig;
import org.hotlap.driver.internal.rules.OrdersStage;
import org.hotlap.safety.supervision.EmergencyStop;
import org.hotlap.safety.supervision.TrafficRule;
import org.hotlap.slots.DriverLog;
import org.hotlap.slots.RequestQueue;
import org.hotlap.slots.SlotContext;
import org.hotlap.slots.SlotSet;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.journal.Zone;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.slots.schedule.Workers;
import org.hotlap.vehicle.Vehicle;

/**
 * One car's pipeline. Each tick reads the vehicle once and sends it one command, whatever the strategies do.
 *
 * <p>{@link #request} and {@link #statusSoon} may be called from any thread; the rest belongs to the one that ticks.
 */
public final class Driver implements Schedule.Loop, AutoCloseable {
    /** Changes with a release whose stages, or whose host code, turn the same readings into other commands. */
    public static final String PIPELINE_VERSION = "2";

    private final String name;
    private final Vehicle vehicle;
    private final Workers workers;
    private final DriverLog log;
    private final SlotContext context;
    private final SlotSet slots;
    private final Diagnostics diagnostics;
    private final CalibrationMonitor calibration;
    private final EstimationStage estimation;
    private final OrdersStage orders;
    private final SupervisionStage supervision;
    private final List<Consumer<TickData>> stages;
    private final ManualControl manual;
    private final TickData data = new TickData();
    private final RequestQueue requests = new RequestQueue();
    private final ConcurrentLinkedQueue<CompletableFuture<DriverStatus>> statusRequests = new ConcurrentLinkedQueue<>();
    private final Lease subscription;
    private volatile Function<Request, Optional<String>> veto = request -> Optional.empty();
    private int nextStage;

    /**
     * Makes the car's strategies.
     *
     * @param listener is told of events on the thread that ticks, and must not wait
     * @throws BadInputException if a strategy cannot start
     * @throws MissingLibraryException if one lacks a system library
     */
    public Driver(
            DriverConfig config,
            Catalogue catalogue,
            Vehicle vehicle,
            Schedule schedule,
            Consumer<DriverEvent> listener,
            Journal journal) {
        config.lineup().check(catalogue);
        name = config.car();
        this.vehicle = vehicle;
        var setup = config.setup();
        workers = schedule.workers(name);
        log = new DriverLog(listener, journal);
        context = new SlotContext(catalogue, setup, workers, log, config.latency()::ticks);
        slots = new SlotSet(context, config.lineup());
        diagnostics = new Diagnostics(log);
        data.orders = Orders.RACE.withSpeedLimit(config.speedLimit());

        var stop = new EmergencyStop(setup);
        var localization = new LocalizationStage(context, slots);
        estimation = new EstimationStage(context, slots, config.pace().prior());
        var detection = new DetectionStage(slots);
        var tracking = new TrackingStage(slots);
        var prediction = new PredictionStage(setup.track(), slots);
        var health = new HealthStage(context, slots, diagnostics);
        calibration = new CalibrationMonitor(context, config.firstMetres(), diagnostics);
        var traffic = new TrafficRule(setup);
        orders = new OrdersStage(context, diagnostics, traffic, ordersConfig(config));
        var planning = new PlanningStage(setup, slots);
        supervision = new SupervisionStage(context, slots, traffic, stop);
        var control = new ControlStage(setup.car(), slots, stop);
        var gate = new GateStage(setup.car());
        manual = new ManualControl(setup.car(), log);
        // A strategy runs between the step that asks it and the one that takes its answer.
        stages = List.of(
                this::read,
                gate::readActuators,
                planning::schedule,
                localization::ask,
                localization::take,
                estimation::ask,
                estimation::take,
                detection::ask,
                detection::take,
                tracking::ask,
                tracking::take,
                prediction::ask,
                prediction::take,
                orders::monitor,
                health::monitor,
                calibration::monitor,
                orders::order,
                planning::ask,
                planning::take,
                supervision::supervise,
                control::ask,
                control::askFallback,
                control::take,
                manual::override,
                gate::apply,
                this::send);

        subscription = catalogue.subscribe(requests);
        try {
            slots.fillNow();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /**
     * Drives for one tick. Strategies run only between its steps, so if one hangs in lock-step, another thread can call
     * this and go on at the next step.
     */
    @Override
    public void tick() {
        while (nextStage < stages.size()) {
            workers.work();
            stages.get(nextStage++).accept(data);
        }
        nextStage = 0;
    }

    /** Has a request take effect at the next tick. The result is the event that tells how it went. */
    public CompletableFuture<DriverEvent> request(Request request) {
        return requests.post(
                veto.apply(request).<Request>map(Request.Refuse::new).orElse(request));
    }

    /** In a replay: what the car was really sent at the next tick, which its feedback answers to. */
    public void assumeSent(Command recorded) {
        data.recorded = recorded;
    }

    /** From now on refuses each request for which this gives a reason. */
    public void refuse(Function<Request, Optional<String>> reasons) {
        veto = reasons;
    }

    /** Absent until the car has been localized. */
    public Optional<DriverSnapshot> snapshot() {
        return Optional.ofNullable(data.car)
                .map(car -> new DriverSnapshot(
                        car, data.place, Optional.ofNullable(data.plan), data.opponents, data.grip, data.carEstimate));
    }

    /** What has been learned of the car and the road, or before that, what the pace assumes. */
    public Estimate learned() {
        return estimation.learned();
    }

    public Track track() {
        return context.setup().track();
    }

    public List<Zone> zones() {
        return orders.zones();
    }

    /** What stands against the calibration, or that it is yet to be checked. */
    public Optional<String> calibrationProblem() {
        return calibration.problem();
    }

    public String name() {
        return name;
    }

    /** The last command as it went into the gate. */
    public Command wanted() {
        return data.wanted;
    }

    /** The last command as it acts on the car. */
    public Command applied() {
        return data.applied;
    }

    /** How many plans the supervisor has reviewed. */
    public long plans() {
        return supervision.plans();
    }

    public long overruledPlans() {
        return supervision.overruledPlans();
    }

    /** A hash of every command sent so far. */
    public long digest() {
        return log.digest();
    }

    public DriverStatus status() {
        double limit = data.orders.speedLimit();
        return new DriverStatus(
                name,
                log.time(),
                data.speed(),
                Double.isFinite(limit) ? limit : null,
                data.grip,
                slots.status(),
                diagnostics.reasons(),
                log.timings(),
                log.bundles(),
                log.comparisons(),
                EstimateFile.named(learned().car()),
                zones());
    }

    /** The status after the next tick. */
    public CompletableFuture<DriverStatus> statusSoon() {
        var statusRequest = new CompletableFuture<DriverStatus>();
        statusRequests.add(statusRequest);
        return statusRequest;
    }

    /** Closes the strategies. The status can still be read. */
    @Override
    public void close() {
        subscription.close();
        slots.close();
        workers.finish();
    }

    private static OrdersConfig ordersConfig(DriverConfig config) {
        return new OrdersConfig(
                config.box(),
                config.speedLimit(),
                config.pace().brakingCaution(),
                config.pace().stiffnessCaution(),
                config.sight() == Sight.STOP,
                config.zones(),
                config.lineSpeed(),
                config.rules());
    }

    private void read(TickData tick) {
        tick.changedSensors = context.changedSensors();
        if (tick.changedSensors != null) {
            vehicle.listenTo(tick.changedSensors);
        }
        tick.readings = vehicle.read();
        log.begin(tick.readings);
        tick.number = log.tick();
        workers.begin(tick.number);
        tick.resumed = false;
        for (var pending = requests.next(); pending != null; pending = requests.next()) {
            log.note(pending.request());
            tick.resumed |= pending.request() instanceof Request.Resume;
            if (!manual.takes(pending.request(), pending.outcome())
                    && !slots.carryOut(pending.request(), pending.outcome())) {
                pending.outcome().complete(orders.obey(pending.request()));
            }
        }
    }

    private void send(TickData tick) {
        var command = Objects.requireNonNull(tick.gated);
        vehicle.send(command);
        log.end(command);
        var statusRequest = statusRequests.poll();
        if (statusRequest != null) {
            statusRequest.complete(status());
        }
    }
}
