package org.hotlap.pitwall.radio;

import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.hotlap.cli.Json;
import org.jspecify.annotations.Nullable;

/** A pit wall's end of the radio. It follows the cars from one run to the next at the same address. */
public final class WallRadio implements AutoCloseable {
    private static final long HELLO_MS = 100;
    private static final long RESEND_MS = 50;
    private static final int GOODBYES = 10;

    private final InetSocketAddress cars;
    private final SignedSocket signedSocket;
    private final Listener listener;
    private final long id = SharedKey.identity();
    private final AtomicLong numbers = new AtomicLong();
    private final Map<Long, CompletableFuture<RadioOrder.Receipt>> pending = new ConcurrentHashMap<>();
    private final Set<Long> pastSessions = new HashSet<>();
    private volatile @Nullable Contact contact;

    /** Is told what the cars send, on the radio's thread. */
    public interface Listener {
        /** A new run has begun, and what came before belongs to another. */
        void restarted();

        void message(String json);
    }

    /** The latest reading of the cars' clock, and when it came by this end's. */
    private record Contact(long session, long clock, long heardAt) {
        long expiry() {
            return clock + SignedSocket.milliseconds() - heardAt + OrderFilter.EXPIRY_MS;
        }
    }

    public WallRadio(InetSocketAddress cars, SharedKey key, Listener listener) {
        this.cars = cars;
        this.listener = listener;
        signedSocket = new SignedSocket(
                cars.getAddress().isLoopbackAddress()
                        ? new InetSocketAddress(cars.getAddress(), 0)
                        : new InetSocketAddress(0),
                key);
        signedSocket.listen(this::receive);
        signedSocket.every(HELLO_MS, () -> signedSocket.send(packet(Packet.Type.HELLO, ""), cars));
    }

    /** Sends an order again and again, until the car answers or the order expires. */
    public RadioOrder.Receipt send(RadioOrder order) throws InterruptedException {
        long number = numbers.incrementAndGet();
        if (contact == null) {
            return new RadioOrder.Receipt(number, false, "no car has answered yet.");
        }
        var packet = packet(Packet.Type.ORDER, Json.write(new RadioOrder.Numbered(number, order)));
        var receipt = new CompletableFuture<RadioOrder.Receipt>();
        pending.put(number, receipt);
        try {
            // The last try leaves time for its transmission, so that it cannot be called expired once carried out.
            for (long end = SignedSocket.milliseconds() + OrderFilter.EXPIRY_MS - 10 * RESEND_MS;
                    SignedSocket.milliseconds() < end; ) {
                signedSocket.send(packet, cars);
                if (arrives(receipt)) {
                    return receipt.join();
                }
                if (order.isCreep()) {
                    break;
                }
            }
            return new RadioOrder.Receipt(number, false, "the car has not answered, and may or may not have obeyed.");
        } finally {
            pending.remove(number, receipt);
        }
    }

    /** How many packets were damaged or wrongly signed. */
    public long refused() {
        return signedSocket.refused();
    }

    @Override
    public void close() {
        for (int i = 0; i < GOODBYES; i++) {
            signedSocket.send(packet(Packet.Type.GOODBYE, ""), cars);
        }
        signedSocket.close();
    }

    private static boolean arrives(CompletableFuture<RadioOrder.Receipt> receipt) throws InterruptedException {
        try {
            receipt.get(RESEND_MS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException | ExecutionException e) {
            return false;
        }
    }

    private Packet packet(Packet.Type type, String json) {
        var known = contact;
        return known == null
                ? new Packet(type, 0, id, 0, json)
                : new Packet(type, known.session(), id, known.expiry(), json);
    }

    private void receive(Packet packet, SocketAddress from) throws Packet.Unreadable {
        boolean fromCars = Set.of(Packet.Type.WELCOME, Packet.Type.TELEMETRY, Packet.Type.RECEIPT)
                .contains(packet.type());
        if (!fromCars || packet.wall() != id || pastSessions.contains(packet.session())) {
            return;
        }
        var known = contact;
        if (known != null && known.session() != packet.session()) {
            pastSessions.add(known.session());
            listener.restarted();
        }
        if (known == null || known.session() != packet.session() || packet.clock() > known.clock()) {
            contact = new Contact(packet.session(), packet.clock(), SignedSocket.milliseconds());
        }
        if (packet.type() == Packet.Type.TELEMETRY) {
            listener.message(packet.json());
        } else if (packet.type() == Packet.Type.RECEIPT) {
            var receipt = packet.body(RadioOrder.Receipt.class);
            Optional.ofNullable(pending.get(receipt.number())).ifPresent(waiter -> waiter.complete(receipt));
        }
    }
}
