package org.hotlap.drive.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.cli.CommandResult;
import org.hotlap.remote.operator.OperatorControls;

/** The operator's orders. They come on the callers' threads, and are carried out between two ticks. */
final class OperatorCommands implements OperatorControls {
    private static final int TIMEOUT_S = 10;

    private final DriveSession session;
    private final SwapPolicy swapPolicy;
    private final ConcurrentLinkedQueue<Runnable> orders = new ConcurrentLinkedQueue<>();

    /** The link's part of {@code hotlap status}. */
    private record State(
            boolean armed,
            String handshake,
            List<Preflight.Check> preflight,
            boolean raceLock,
            List<String> waitingJars) {}

    OperatorCommands(DriveSession session, SwapPolicy swapPolicy) {
        this.session = session;
        this.swapPolicy = swapPolicy;
        session.driver().refuse(swapPolicy::refusal);
    }

    /** On the thread that ticks. */
    void serve() {
        for (var order = orders.poll(); order != null; order = orders.poll()) {
            order.run();
        }
        swapPolicy.nextPluginChange().ifPresent(change -> session.note("plugin", change));
    }

    @Override
    public CommandResult obey(OperatorControls.Order order) {
        return switch (order) {
            case ARM -> betweenTicks(this::arm);
            case DISARM -> betweenTicks(this::disarm);
            case CONFIRM -> confirm();
        };
    }

    @Override
    public CommandResult status() {
        var waiting = swapPolicy.waiting();
        var state = betweenTicks(() -> new State(
                session.car().armed(),
                session.car().states(),
                session.car().armed() ? List.of() : session.preflight(),
                swapPolicy.locked(),
                waiting));
        var lines = new ArrayList<String>();
        lines.add((state.armed() ? "Armed" : "Not armed") + "; " + state.handshake()
                + (state.raceLock() ? "; race lock on." : "."));
        state.preflight().forEach(check -> lines.add(check.text()));
        waiting.forEach(jar -> lines.add("  waiting: " + jar));
        return new CommandResult(state, String.join("\n", lines));
    }

    private CommandResult arm() {
        var checks = session.car().armed() ? List.<Preflight.Check>of() : session.preflight();
        if (!session.car().armed() && checks.stream().allMatch(Preflight.Check::passed)) {
            session.arm();
        }
        boolean armed = session.car().armed();
        String verdict = armed ? "Armed. The car moves when race control lets it." : "Not armed.";
        var lines = Stream.concat(checks.stream().map(Preflight.Check::text), Stream.of(verdict));
        return new CommandResult(
                Map.of("armed", armed, "preflight", checks), lines.collect(Collectors.joining("\n")), armed);
    }

    private CommandResult disarm() {
        session.car().disarm();
        session.note("operator", "disarm");
        return new CommandResult(Map.of("armed", false), "Disarmed. The car comes to rest, and stays there.");
    }

    private CommandResult confirm() {
        var outcome = swapPolicy.confirm();
        orders.add(() -> session.note("operator", outcome.text()));
        return outcome;
    }

    /** An order that was given up on is never carried out later. */
    private <T> T betweenTicks(Supplier<T> work) {
        var done = new CompletableFuture<T>();
        orders.add(() -> {
            if (!done.isDone()) {
                done.complete(work.get());
            }
        });
        try {
            return done.get(TIMEOUT_S, TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            done.cancel(false);
            throw new BadInputException("The car gave no answer within " + TIMEOUT_S + " s. Is it still driving?", e);
        }
    }
}
