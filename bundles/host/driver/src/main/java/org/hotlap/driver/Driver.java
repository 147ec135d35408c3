package org.hotlap.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hotlap.api.driving.Situation;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Lease;
import org.hotlap.driver.internal.control.Hands;
import org.hotlap.driver.internal.estimation.Senses;
import org.hotlap.driver.internal.handover.DriverLog;
import org.hotlap.driver.internal.handover.SlotContext;
import org.hotlap.driver.internal.handover.SlotRunner;
import org.hotlap.driver.internal.loop.RequestQueue;
import org.hotlap.driver.internal.rules.Rules;
import org.hotlap.driver.internal.schedule.Workers;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.driver.journal.Journal;
import org.hotlap.driver.journal.Request;
import org.hotlap.driver.status.DriverSnapshot;
import org.hotlap.driver.status.DriverStatus;
import org.hotlap.vehicle.Vehicle;

/**
 * One car's loop. Each tick reads the vehicle once and sends it one command, whatever the strategies do.
 *
 * <p>{@link #request} and {@link #statusSoon} may be called from any thread; the rest belongs to the one that ticks.
 */
public final class Driver implements AutoCloseable {
    private final String name;
    private final Vehicle vehicle;
    private final Workers workers;
    private final DriverLog log;
    private final SlotContext context;
    private final Senses senses;
    private final Hands hands;
    private final Rules rules;
    private final RequestQueue requests = new RequestQueue();
    private final ConcurrentLinkedQueue<CompletableFuture<DriverStatus>> enquiries = new ConcurrentLinkedQueue<>();
    private final Lease subscription;
    private volatile Function<Request, Optional<String>> veto = request -> Optional.empty();
    private int step;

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
        var lineup = config.lineup();
        lineup.check(catalogue);
        name = config.car();
        this.vehicle = vehicle;
        workers = schedule.workers(name);
        log = new DriverLog(listener, journal);
        context = new SlotContext(catalogue, config.setup(), workers, log, config.latency()::ticks);
        senses = new Senses(context, lineup.localizer(), lineup.tracker());
        hands = new Hands(context, senses, lineup.planner(), lineup.controller());
        rules = new Rules(context, senses, hands, config.speedLimit(), config.box(), config.firstMetres());
        subscription = catalogue.subscribe(requests);
        try {
            senses.fillNow(lineup.detectors());
            hands.fillNow();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /**
     * Drives for one tick. Strategies run only between its steps, so if one hangs in lock-step, another thread can call
     * this and go on at the next step.
     */
    public void tick() {
        do {
            workers.work();
            switch (step++) {
                case 0 -> read();
                case 1 -> senses.locate();
                case 2 -> senses.detect();
                case 3 -> plan();
                case 4 -> hands.steer(rules.grip(), rules.astray());
                case 5 -> hands.listen();
                default -> send();
            }
        } while (step > 0);
    }

    /** Has a request take effect at the next tick. The result is the event that tells how it went. */
    public CompletableFuture<DriverEvent> request(Request request) {
        return requests.post(
                veto.apply(request).<Request>map(Request.Refuse::new).orElse(request));
    }

    /** From now on refuses each request for which this gives a reason. */
    public void refuse(Function<Request, Optional<String>> reasons) {
        veto = reasons;
    }

    /** Absent until the car has been found. */
    public Optional<DriverSnapshot> outlook() {
        return Optional.ofNullable(senses.car())
                .map(car -> new DriverSnapshot(car, senses.place(), hands.driven(), senses.opponents(), rules.grip()));
    }

    /** What stands against the calibration, or that it is yet to be checked. */
    public Optional<String> calibrationDoubt() {
        return rules.calibrationDoubt();
    }

    public String name() {
        return name;
    }

    /** A hash of every command sent so far. */
    public long digest() {
        return log.digest();
    }

    public DriverStatus status() {
        var car = senses.car();
        double limit = rules.orders().speedLimit();
        return new DriverStatus(
                name,
                log.time(),
                car == null ? 0 : car.speed(),
                Double.isFinite(limit) ? limit : null,
                rules.grip(),
                seats().stream().map(SlotRunner::status).toList(),
                rules.concerns(),
                log.timings(),
                log.bundles(),
                log.comparisons());
    }

    /** The status after the next tick. */
    public CompletableFuture<DriverStatus> statusSoon() {
        var enquiry = new CompletableFuture<DriverStatus>();
        enquiries.add(enquiry);
        return enquiry;
    }

    /** Closes the strategies. The status can still be read. */
    @Override
    public void close() {
        subscription.close();
        seats().forEach(SlotRunner::close);
        workers.finish();
    }

    private void read() {
        var heard = context.changedSensors();
        if (heard != null) {
            vehicle.listenTo(heard);
        }
        var readings = vehicle.read();
        log.begin(readings);
        if (heard != null) {
            rules.expect(heard);
        }
        workers.begin(log.tick());
        for (var letter = requests.next(); letter != null; letter = requests.next()) {
            log.note(letter.request());
            carryOut(letter.request(), letter.outcome());
        }
        senses.read(readings);
        rules.hear(readings);
    }

    private void plan() {
        senses.track();
        if (hands.plansNow()) {
            var opponents = senses.opponents();
            rules.review(opponents);
            var car = senses.car();
            if (car != null) {
                var real = new Situation(car, rules.gripToPlanWith(), opponents, hands.driven(), rules.orders());
                hands.plan(rules.forPlanner(real), rules.pitPlan(car, opponents));
            }
        }
    }

    private void send() {
        step = 0;
        var command = rules.amend(hands.command(rules.orders().speedLimit() == 0));
        if (command.engineOff()) {
            hands.noteEngineOff();
        }
        vehicle.send(command);
        log.end(command);
        var enquiry = enquiries.poll();
        if (enquiry != null) {
            enquiry.complete(status());
        }
    }

    private void carryOut(Request request, CompletableFuture<DriverEvent> outcome) {
        if (request instanceof Request.Swap swap) {
            switch (swap.slot()) {
                case LOCALIZER -> senses.localizer().swap(swap.choice(), outcome);
                case DETECTOR -> senses.detectors().change(List.of(swap.choice()), outcome);
                case TRACKER -> senses.tracker().swap(swap.choice(), outcome);
                case PLANNER -> hands.planner().swap(swap.choice(), outcome);
                case CONTROLLER -> hands.controller().swap(swap.choice(), outcome);
            }
        } else if (request instanceof Request.Detect detect) {
            senses.detectors().change(detect.detectors(), outcome);
        } else if (request instanceof Request.Renew renew) {
            context.readmit(renew.slot(), renew.name());
            seats().forEach(seat -> seat.renew(renew.slot(), renew.name()));
        } else if (request instanceof Request.Withdraw withdraw) {
            context.withdraw(withdraw.bundle());
            seats().forEach(seat -> seat.withdraw(withdraw.bundle(), withdraw.cause()));
        } else if (request instanceof Request.Refuse refuse) {
            outcome.complete(log.report(DriverEvent.Kind.SWAP_FAILED, refuse.refusal()));
        } else {
            outcome.complete(rules.obey(request));
        }
    }

    private List<SlotRunner<?, ?>> seats() {
        var seats = new ArrayList<SlotRunner<?, ?>>();
        seats.add(senses.localizer());
        seats.addAll(senses.detectors().seats());
        seats.addAll(List.of(senses.tracker(), hands.planner(), hands.controller()));
        return seats;
    }
}
