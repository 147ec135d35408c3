package org.hotlap.pitwall.radio;

import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.hotlap.api.BadInputException;
import org.hotlap.cli.Json;
import org.hotlap.pitwall.telemetry.TelemetryMessage;

/** The cars' end of the radio. It sends telemetry to the walls that prove they hold the key, and takes their orders. */
public final class CarRadio implements TelemetryMessage.Sink, AutoCloseable {
    /** A wall that has been silent for this long is lost. */
    private static final long SILENCE_MS = 2000;

    /** By then every packet of a silent wall has expired, so nothing need be remembered of it. */
    private static final long FORGET_MS = 4 * OrderFilter.EXPIRY_MS;

    private static final long JOINING_MS = 3000;
    private static final long ROUND_MS = 50;

    /** The result is repeated for so long, since any packet may be lost. */
    private static final long RESULT_REPEAT_MS = 600;

    private final SignedSocket signedSocket;
    private final Consumer<RadioOrder> operator;
    private final long session = SharedKey.identity();
    private final long epoch = SignedSocket.milliseconds();
    private final Map<Long, Wall> walls = new ConcurrentHashMap<>();
    private final Map<Integer, String> outOfReach = new ConcurrentHashMap<>();
    private final SendScheduler scheduler = new SendScheduler();
    private final RateLimiter rateLimiter;
    private volatile boolean awaited;
    private volatile boolean heard;
    private volatile boolean over;

    /** A wall as its last packet left it. */
    private record Wall(
            long id,
            SocketAddress address,
            long joinedAt,
            long heardAt,
            long expiry,
            boolean left,
            OrderFilter filter) {
        boolean isPresent(long now) {
            return !left && now - heardAt < SILENCE_MS;
        }
    }

    /**
     * Starts listening.
     *
     * @param kilobitsPerSecond for all telemetry together, with the headers of IP and UDP
     * @param operator carries an order out, or refuses it with a {@link BadInputException}
     */
    public CarRadio(InetSocketAddress address, SharedKey key, double kilobitsPerSecond, Consumer<RadioOrder> operator) {
        this.operator = operator;
        rateLimiter = new RateLimiter(kilobitsPerSecond, 0);
        signedSocket = new SignedSocket(address, key);
        signedSocket.listen(this::receive);
        signedSocket.every(ROUND_MS, this::transmit);
    }

    public InetSocketAddress address() {
        return signedSocket.address();
    }

    /** Whether a wall was there, and all have fallen silent without signing off. */
    public boolean isLost() {
        return awaited && !heard;
    }

    /** Says whether the car of that place on the grid and that name can hear and be heard, as all can at first. */
    public void reach(int car, String name, boolean reached) {
        if (reached) {
            outOfReach.remove(car);
        } else {
            outOfReach.put(car, name);
        }
    }

    @Override
    public boolean listens() {
        return heard;
    }

    @Override
    public void post(TelemetryMessage message) {
        over = over || message.isResult();
        scheduler.post(message);
    }

    /** Whether the final standings have been posted. */
    public boolean isOver() {
        return over;
    }

    @Override
    public void close() {
        transmit();
        if (over && heard) {
            new CompletableFuture<>()
                    .completeOnTimeout(true, RESULT_REPEAT_MS, TimeUnit.MILLISECONDS)
                    .join();
        }
        signedSocket.close();
    }

    private void receive(Packet packet, SocketAddress from) throws Packet.Unreadable {
        long now = clock();
        boolean current = packet.session() == session && OrderFilter.isFresh(packet.clock(), now);
        if (packet.type() == Packet.Type.HELLO && !current) {
            signedSocket.send(new Packet(Packet.Type.WELCOME, session, packet.wall(), now, ""), from);
        } else if (packet.type() == Packet.Type.ORDER && packet.session() == session) {
            var numbered = packet.body(RadioOrder.Numbered.class);
            var filter = current ? note(packet, from, now).filter() : new OrderFilter(operator);
            if (!outOfReach.containsValue(numbered.order().car())) {
                String receipt = Json.write(filter.admit(numbered, packet.clock(), now));
                signedSocket.send(new Packet(Packet.Type.RECEIPT, session, packet.wall(), now, receipt), from);
            }
        } else if (current && (packet.type() == Packet.Type.HELLO || packet.type() == Packet.Type.GOODBYE)) {
            note(packet, from, now);
        }
    }

    /** Only a packet that is newer than all before it shows that a wall is there, and where. */
    private Wall note(Packet packet, SocketAddress from, long now) {
        boolean leaving = packet.type() == Packet.Type.GOODBYE;
        var wall = walls.merge(
                packet.wall(),
                new Wall(packet.wall(), from, now, now, packet.clock(), leaving, new OrderFilter(operator)),
                (old, fresh) -> fresh.expiry() > old.expiry() || leaving
                        ? new Wall(
                                old.id(),
                                from,
                                old.joinedAt(),
                                now,
                                fresh.expiry(),
                                old.left() || leaving,
                                old.filter())
                        : old);
        review(now, leaving);
        return wall;
    }

    private List<Wall> review(long now, boolean afterGoodbye) {
        synchronized (walls) {
            walls.values().removeIf(wall -> now - wall.heardAt() > FORGET_MS);
            var present =
                    walls.values().stream().filter(wall -> wall.isPresent(now)).toList();
            awaited = awaited && !afterGoodbye;
            heard = !present.isEmpty();
            awaited = awaited || heard;
            return present;
        }
    }

    private synchronized void transmit() {
        long now = clock();
        var present = review(now, false);
        var round = scheduler.next(present.stream().anyMatch(wall -> now - wall.joinedAt() < JOINING_MS));
        round.removeIf(message -> outOfReach.containsKey(message.car()));
        for (var message : present.isEmpty() ? List.<TelemetryMessage>of() : round) {
            String json = message.json();
            boolean essential = message.group() != TelemetryMessage.Group.PATHS;
            for (var wall : present) {
                var packet = new Packet(Packet.Type.TELEMETRY, session, wall.id(), now, json);
                signedSocket.send(packet, wall.address(), size -> rateLimiter.spend(size, essential, now));
            }
        }
    }

    private long clock() {
        return SignedSocket.milliseconds() - epoch;
    }
}
