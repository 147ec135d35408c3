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
    private static final Order STOP = new Order("red", "stop", null, null, null);

    private final Frequency frequency = Frequency.local();
    private final List<Order> obeyed = new CopyOnWriteArrayList<>();
    private final CarRadio cars = new CarRadio(frequency.address(), frequency.key(), 256, obeyed::add);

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
        try (var honest = new Antenna(frequency.address(), frequency.key());
                var forger = new Antenna(frequency.address(), Key.random())) {
            honest.listen((packet, from) -> answers.add(packet));
            honest.send(new Packet(Packet.Type.HELLO, 0, 7, 0, ""), cars.address());
            await(() -> answers.size() == 1);
            long session = answers.get(0).session();
            long expiry = answers.get(0).clock() + 2 * Gate.LIFE_MS;
            String resume = Json.write(new Order.Numbered(1, new Order("red", "resume", null, null, null)));
            forger.send(new Packet(Packet.Type.ORDER, session, 7, expiry, resume), cars.address());
            honest.send(new Packet(Packet.Type.ORDER, session + 1, 7, expiry, resume), cars.address());
            honest.send(
                    new Packet(Packet.Type.ORDER, session, 7, expiry, Json.write(new Order.Numbered(2, STOP))),
                    cars.address());
            await(() -> answers.size() == 2);
        }
        assertThat(obeyed).containsExactly(STOP);
    }
}
