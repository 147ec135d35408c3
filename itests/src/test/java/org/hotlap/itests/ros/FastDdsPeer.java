package org.hotlap.itests.ros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hotlap.itests.Hotlap;
import org.hotlap.messages.MessageDialect;

/** A running peer.py, which documents the requests. It shares the test's namespace. */
final class FastDdsPeer implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process process;

    FastDdsPeer(MessageDialect dialect, int domain) {
        InLoopback.require();
        var command = new ProcessBuilder(
                System.getenv("HOTLAP_ROSBAGS") + "/python",
                "-B",
                Hotlap.CHECKOUT
                        .resolve("itests/src/test/python/fastdds_peer/peer.py")
                        .toString(),
                System.getenv("HOTLAP_FASTDDS"),
                dialect.name().toLowerCase(Locale.ROOT),
                String.valueOf(domain));
        try {
            process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void assumeInstalled() {
        for (String variable : List.of("HOTLAP_ROSBAGS", "HOTLAP_FASTDDS")) {
            assumeTrue(System.getenv(variable) != null, variable + " is not set; ./run-tests sets it");
        }
    }

    void publish(String topic, String type) {
        ask(Map.of("do", "publish", "topic", topic, "kind", type, "reliable", true));
    }

    void publishBestEffort(String topic, String type) {
        ask(Map.of("do", "publish", "topic", topic, "kind", type, "reliable", false));
    }

    void subscribe(String topic, String type) {
        ask(Map.of("do", "subscribe", "topic", topic, "kind", type, "reliable", true));
    }

    void meet() {
        ask(Map.of("do", "meet"));
    }

    void send(String topic, Map<String, ?> fields) {
        sendCutShort(topic, fields, 0);
    }

    void sendCutShort(String topic, Map<String, ?> fields, int missingBytes) {
        ask(Map.of("do", "send", "topic", topic, "fields", fields, "cut", missingBytes));
    }

    /** The first message that gets through, as those before the two have found each other are lost. */
    JsonNode takeAfter(String topic, Runnable send) {
        return Polling.get("a message on " + topic, () -> {
            send.run();
            return Optional.of(ask(Map.of("do", "peek", "topic", topic))).filter(message -> !message.isNull());
        });
    }

    JsonNode echo(String topic, String reply) {
        return ask(Map.of("do", "echo", "topic", topic, "reply", reply));
    }

    /** Kills it, so that it takes no leave of its partners. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private JsonNode ask(Map<String, ?> request) {
        try {
            process.outputWriter()
                    .append(JSON.writeValueAsString(request))
                    .append('\n')
                    .flush();
            String answer = process.inputReader(StandardCharsets.UTF_8).readLine();
            assertThat(answer)
                    .as("the peer's answer to %s %s", request.get("do"), request.get("topic"))
                    .isNotNull();
            return JSON.readTree(answer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
