package org.hotlap.slots;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Slot;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Request;
import org.jspecify.annotations.Nullable;

/** Holds requests, and the catalogue's news, until the next tick. Nobody ever waits for it. */
public final class RequestQueue implements Catalogue.Listener {
    /** A request, and where its outcome goes. */
    public record Pending(Request request, CompletableFuture<DriverEvent> outcome) {}

    private final ConcurrentLinkedQueue<Pending> queue = new ConcurrentLinkedQueue<>();

    public CompletableFuture<DriverEvent> post(Request request) {
        var pending = new Pending(request, new CompletableFuture<>());
        queue.add(pending);
        return pending.outcome();
    }

    public @Nullable Pending next() {
        return queue.poll();
    }

    @Override
    public void offered(Slot slot, String name) {
        tell(new Request.Renew(slot, name));
    }

    @Override
    public void withdrawn(String bundle, String cause) {
        tell(new Request.Withdraw(bundle, cause));
    }

    @Override
    public void refused(String refusal) {
        tell(new Request.Refuse(refusal));
    }

    private void tell(Request news) {
        queue.add(new Pending(news, new CompletableFuture<>()));
    }
}
