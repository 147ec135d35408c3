package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.hotlap.itests.Hotlap;
import org.hotlap.pitwall.radio.CarRadio;
import org.hotlap.pitwall.radio.RadioEndpoint;
import org.hotlap.pitwall.radio.RadioOrder;
import org.hotlap.pitwall.radio.WallRadio;
import org.hotlap.pitwall.telemetry.TelemetryMessage;
import org.hotlap.pitwall.telemetry.TelemetryMessage.Group;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The radio through bad air, and when a profile takes it from a car. */
@Timeout(180)
class RadioIT implements WallRadio.Listener {
    private static final RadioOrder STOP = new RadioOrder("red", "stop", null, null, null, null, null, null);

    private final RadioEndpoint endpoint = RadioEndpoint.local();
    private final List<RadioOrder> obeyed = new CopyOnWriteArrayList<>();
    private final Set<String> heard = ConcurrentHashMap.newKeySet();
    private final CarRadio cars = new CarRadio(endpoint.address(), endpoint.key(), 256, obeyed::add);

    @Override
    public void restarted() {
        heard.clear();
    }

    @Override
    public void message(String json) {
        heard.add(json);
    }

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
    void throughThirtyPercentLossTheTrackAndEveryEventArriveAndEachStopOnce() throws IOException, InterruptedException {
        for (int i = 0; i < 10; i++) {
            cars.post(new TelemetryMessage(Group.SETUP, "piece:" + i, TelemetryMessage.ALL, 0, () -> 0));
            cars.post(new TelemetryMessage(Group.EVENTS, "event", 0, i, () -> 0));
        }
        try (var air = new LossyRelay(cars.address(), 0.3);
                var wall = new WallRadio(air.address(), endpoint.key(), this)) {
            await(() -> heard.size() == 20);
            for (int i = 0; i < 10; i++) {
                assertThat(wall.send(STOP).accepted()).isTrue();
            }
            assertThat(obeyed).hasSize(10).containsOnly(STOP);
        }
    }

    @Test
    void silenceIsALostLinkAndAGoodbyeIsNot() throws IOException, InterruptedException {
        try (var air = new LossyRelay(cars.address(), 0)) {
            var wall = new WallRadio(air.address(), endpoint.key(), this);
            assertThat(cars.isLost()).isFalse();
            await(cars::listens);
            air.loss = 1;
            await(cars::isLost);
            air.loss = 0;
            await(cars::listens);
            wall.close();
            await(() -> !cars.listens());
            assertThat(cars.isLost()).isFalse();
        }
    }

    @Test
    void aCarWithTheFaultRadioLossNeitherHearsNorIsHeard(@TempDir Path folder)
            throws IOException, InterruptedException {
        var profile = Files.writeString(
                folder.resolve("deaf.yaml"), "cars: [red, blue]\nevents: [{at_s: 0, car: red, fault: radio-loss}]");
        try (var race = new Running("race", profile, "--realtime")) {
            var found = race.radio();
            try (var wall = new WallRadio(found.address(), found.key(), this)) {
                await(() -> hasMotionOf(1));
                assertThat(wall.send(STOP).detail()).contains("has not answered");
                assertThat(wall.send(new RadioOrder("blue", "stop", null, null, null, null, null, null))
                                .accepted())
                        .isTrue();
                assertThat(hasMotionOf(0)).isFalse();
            }
        }
    }

    private boolean hasMotionOf(int car) {
        return heard.stream()
                .map(Hotlap::parse)
                .anyMatch(message -> message.get("kind").asText().equals("motion")
                        && message.get("car").asInt() == car
                        && message.get("t").asDouble() > 1);
    }
}
