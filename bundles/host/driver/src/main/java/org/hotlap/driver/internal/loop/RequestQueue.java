package org.hotlap.driver.internal.loop;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.driver.journal.Request;
import org.jspecify.annotations.Nullable;

/** Holds requests, and the catalogue's news, until the next tick. Nobody ever waits for it. */
public final class RequestQueue implements Catalogue.Listener {
    /** A request, and where its outcome goes. */
    public record Letter(Request request, CompletableFuture<DriverEvent> outcome) {}

    private final ConcurrentLinkedQueue<Letter> letters = new ConcurrentLinkedQueue<>();

    public CompletableFuture<DriverEvent> post(Request request) {
        var letter = new Letter(request, new CompletableFuture<>());
        letters.add(letter);
        return letter.outcome();
    }

    public @Nullable Letter next() {
        return letters.poll();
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
        letters.add(new Letter(news, new CompletableFuture<>()));
    }
}
