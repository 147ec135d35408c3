package org.hotlap.pitwall.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.hotlap.cli.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RadioTest {
    private static final RadioOrder STOP = new RadioOrder("red", "stop", null, null, null, null, null, null);

    private final RadioEndpoint endpoint = RadioEndpoint.local();
    private final List<RadioOrder> obeyed = new CopyOnWriteArrayList<>();
    private final CarRadio cars = new CarRadio(endpoint.address(), endpoint.key(), 256, obeyed::add);

    @AfterEach
    void close() {
        cars.close();
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(20);
        }
    }

    @Test
    void anOrderWithAnotherKeyOrForAnotherRunMovesNothing() throws InterruptedException {
        var answers = new CopyOnWriteArrayList<Packet>();
        try (var honest = new SignedSocket(endpoint.address(), endpoint.key());
                var forger = new SignedSocket(endpoint.address(), SharedKey.random())) {
            honest.listen((packet, from) -> answers.add(packet));
            honest.send(new Packet(Packet.Type.HELLO, 0, 7, 0, ""), cars.address());
            await(() -> answers.size() == 1);
            long session = answers.get(0).session();
            long expiry = answers.get(0).clock() + 2 * OrderFilter.EXPIRY_MS;
            String resume = Json.write(
                    new RadioOrder.Numbered(1, new RadioOrder("red", "resume", null, null, null, null, null, null)));
            forger.send(new Packet(Packet.Type.ORDER, session, 7, expiry, resume), cars.address());
            honest.send(new Packet(Packet.Type.ORDER, session + 1, 7, expiry, resume), cars.address());
            honest.send(
                    new Packet(Packet.Type.ORDER, session, 7, expiry, Json.write(new RadioOrder.Numbered(2, STOP))),
                    cars.address());
            await(() -> answers.size() == 2);
        }
        assertThat(obeyed).containsExactly(STOP);
    }
}
