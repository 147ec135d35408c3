package org.hotlap.remote.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pick a running process and its car, and the call to it. */
final class TargetOptions {
    /** Longer than the process itself waits for its cars, so this ends only a call to one that is frozen. */
    private static final int TIMEOUT_S = 110;

    @Option(names = "--car", paramLabel = "NAME", description = "Only this car (default: all).")
    private @Nullable String car;

    @Option(names = "--pid", paramLabel = "N", description = "The process, if several are running.")
    private @Nullable Long pid;

    CommandResult ask(Map<String, Object> keys) {
        var request = new LinkedHashMap<>(keys);
        request.put("format", Endpoint.FORMAT);
        if (car != null) {
            request.put("car", car);
        }
        return call(socket(), Json.write(request));
    }

    static CommandResult call(Path socket, String request) {
        try (var channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            CompletableFuture.delayedExecutor(TIMEOUT_S, TimeUnit.SECONDS).execute(() -> close(channel));
            Channels.newOutputStream(channel).write(request.getBytes(StandardCharsets.UTF_8));
            channel.shutdownOutput();
            var reply = Json.MAPPER.readTree(Channels.newInputStream(channel).readAllBytes());
            if (reply.has("error")) {
                throw new BadInputException(reply.path("error").asText());
            } else if (!reply.has("text")) {
                throw new IOException("it has just ended");
            }
            return new CommandResult(
                    reply.path("json"),
                    reply.path("text").asText(),
                    reply.path("passed").asBoolean());
        } catch (IOException e) {
            throw new BadInputException(
                    "The run at " + socket + " does not answer: " + Objects.toString(e.getMessage(), "it is frozen")
                            + ".",
                    e);
        }
    }

    private static void close(SocketChannel channel) {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path socket() {
        var running = Sockets.running();
        if (running.isEmpty()) {
            throw new BadInputException(
                    "No car of yours is running. Start one with \"hotlap drive\" or \"hotlap race --realtime\".");
        }
        var socket = pid != null
                ? running.get(pid)
                : running.size() == 1 ? running.values().iterator().next() : null;
        if (socket == null) {
            throw new BadInputException(
                    (pid == null ? "Several runs are going on." : "No run has the process id " + pid + ".")
                            + " Name one with --pid: "
                            + running.keySet().stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
        }
        return socket;
    }
}
