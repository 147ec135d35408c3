package org.hotlap.pitwall.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hotlap.pitwall.radio.CarRadio;
import org.hotlap.pitwall.radio.RadioEndpoint;
import org.hotlap.pitwall.radio.RadioOrder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class PitWallTest {
    private static final String STOP = "{\"car\":\"red\",\"action\":\"stop\"}";

    private final RadioEndpoint endpoint = RadioEndpoint.local();
    private final List<RadioOrder> obeyed = new CopyOnWriteArrayList<>();
    private final CarRadio cars = new CarRadio(endpoint.address(), endpoint.key(), 256, obeyed::add);
    private final PitWall wall = new PitWall(new LiveFeed(new RadioEndpoint(cars.address(), endpoint.key())), 0);
    private final URI address = URI.create(wall.address());
    private final Map<String, String> headers = new HashMap<>(Map.of(
            "Host",
            address.getAuthority(),
            "Origin",
            "http://" + address.getAuthority(),
            "Authorization",
            "Bearer " + address.getFragment(),
            "Idempotency-Key",
            "1"));

    @BeforeEach
    void connect() throws InterruptedException {
        while (!cars.listens()) {
            Thread.sleep(20);
        }
    }

    @AfterEach
    void close() {
        wall.close();
        cars.close();
    }

    private Socket begin(String request, int length, String body) throws IOException {
        var socket = new Socket(InetAddress.getLoopbackAddress(), address.getPort());
        var text = new StringBuilder(request + " HTTP/1.1\r\nContent-Length: " + length + "\r\n");
        headers.forEach((name, value) -> text.append(value == null ? "" : name + ": " + value + "\r\n"));
        socket.getOutputStream().write((text + "\r\n" + body).getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private int status(String request, String body) throws IOException {
        try (var socket = begin(request, body.length(), body)) {
            var answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            return Integer.parseInt(answer.readLine().split(" ", -1)[1]);
        }
    }

    @Test
    void aCommandIsCarriedOutOnce() throws IOException {
        assertThat(status("POST /command", STOP)).isEqualTo(200);
        assertThat(status("POST /command", STOP)).isEqualTo(409);
        assertThat(obeyed).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "Authorization,,401",
        "Authorization,Bearer guess,401",
        "Origin,http://other.example,403",
        "Origin,null,403",
        "Origin,,403",
        "Host,other.example,403"
    })
    void aCommandFromElsewhereIsRefused(String header, String value, int status) throws IOException {
        headers.put(header, value);
        assertThat(status("POST /command", STOP)).isEqualTo(status);
        assertThat(obeyed).isEmpty();
    }

    @Test
    void onlyThePagesOwnFilesGoWithoutTheToken() throws IOException {
        assertThat(status("POST /command", "null")).isEqualTo(400);
        headers.remove("Authorization");
        assertThat(status("GET /", "")).isEqualTo(200);
        assertThat(status("GET /feed", "")).isEqualTo(401);
        assertThat(status("GET /../page/main.js", "")).isEqualTo(404);
    }

    @Test
    void stalledRequestsDoNotHoldUpAStop() throws IOException {
        var stalled = new ArrayList<Socket>();
        for (int i = 0; i < 20; i++) {
            headers.put("Idempotency-Key", "stalled-" + i);
            stalled.add(begin("POST /command", 1000, "{"));
        }
        headers.put("Idempotency-Key", "stop");
        assertThat(status("POST /command", STOP)).isEqualTo(200);
        assertThat(obeyed).hasSize(1);
        for (var socket : stalled) {
            socket.close();
        }
    }
}
