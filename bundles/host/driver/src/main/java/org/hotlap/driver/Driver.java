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
import org.hotlap.driver.internal.handover.Garage;
import org.hotlap.driver.internal.handover.Logbook;
import org.hotlap.driver.internal.handover.Seat;
import org.hotlap.driver.internal.hands.Hands;
import org.hotlap.driver.internal.loop.Inbox;
import org.hotlap.driver.internal.rules.Rules;
import org.hotlap.driver.internal.schedule.Workers;
import org.hotlap.driver.internal.senses.Senses;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.driver.journal.Journal;
import org.hotlap.driver.journal.Request;
import org.hotlap.driver.status.Outlook;
import org.hotlap.driver.status.Status;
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
    private final Logbook logbook;
    private final Garage garage;
    private final Senses senses;
    private final Hands hands;
    private final Rules rules;
    private final Inbox inbox = new Inbox();
    private final ConcurrentLinkedQueue<CompletableFuture<Status>> enquiries = new ConcurrentLinkedQueue<>();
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
            Briefing briefing,
            Catalogue catalogue,
            Vehicle vehicle,
            Schedule schedule,
            Consumer<DriverEvent> listener,
            Journal journal) {
        var lineup = briefing.lineup();
        lineup.check(catalogue);
        name = briefing.car();
        this.vehicle = vehicle;
        workers = schedule.workers(name);
        logbook = new Logbook(listener, journal);
        garage = new Garage(catalogue, briefing.setup(), workers, logbook, briefing.latency()::ticks);
        senses = new Senses(garage, lineup.localizer(), lineup.tracker());
        hands = new Hands(garage, senses, lineup.planner(), lineup.controller());
        rules = new Rules(garage, senses, hands, briefing.speedLimit(), briefing.box(), briefing.firstMetres());
        subscription = catalogue.subscribe(inbox);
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
        return inbox.post(veto.apply(request).<Request>map(Request.Refuse::new).orElse(request));
    }

    /** From now on refuses each request for which this gives a reason. */
    public void refuse(Function<Request, Optional<String>> reasons) {
        veto = reasons;
    }

    /** Absent until the car has been found. */
    public Optional<Outlook> outlook() {
        return Optional.ofNullable(senses.car())
                .map(car -> new Outlook(car, senses.place(), hands.driven(), senses.opponents(), rules.grip()));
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
        return logbook.digest();
    }

    public Status status() {
        var car = senses.car();
        double limit = rules.orders().speedLimit();
        return new Status(
                name,
                logbook.time(),
                car == null ? 0 : car.speed(),
                Double.isFinite(limit) ? limit : null,
                rules.grip(),
                seats().stream().map(Seat::status).toList(),
                rules.concerns(),
                logbook.timings(),
                logbook.bundles(),
                logbook.comparisons());
    }

    /** The status after the next tick. */
    public CompletableFuture<Status> statusSoon() {
        var enquiry = new CompletableFuture<Status>();
        enquiries.add(enquiry);
        return enquiry;
    }

    /** Closes the strategies. The status can still be read. */
    @Override
    public void close() {
        subscription.close();
        seats().forEach(Seat::close);
        workers.finish();
    }

    private void read() {
        var heard = garage.changedSensors();
        if (heard != null) {
            vehicle.listenTo(heard);
        }
        var readings = vehicle.read();
        logbook.begin(readings);
        if (heard != null) {
            rules.expect(heard);
        }
        workers.begin(logbook.tick());
        for (var letter = inbox.next(); letter != null; letter = inbox.next()) {
            logbook.note(letter.request());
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
        logbook.end(command);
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
            garage.readmit(renew.slot(), renew.name());
            seats().forEach(seat -> seat.renew(renew.slot(), renew.name()));
        } else if (request instanceof Request.Withdraw withdraw) {
            garage.withdraw(withdraw.bundle());
            seats().forEach(seat -> seat.withdraw(withdraw.bundle(), withdraw.cause()));
        } else if (request instanceof Request.Refuse refuse) {
            outcome.complete(logbook.report(DriverEvent.Kind.SWAP_FAILED, refuse.refusal()));
        } else {
            outcome.complete(rules.obey(request));
        }
    }

    private List<Seat<?, ?>> seats() {
        var seats = new ArrayList<Seat<?, ?>>();
        seats.add(senses.localizer());
        seats.addAll(senses.detectors().seats());
        seats.addAll(List.of(senses.tracker(), hands.planner(), hands.controller()));
        return seats;
    }
}
