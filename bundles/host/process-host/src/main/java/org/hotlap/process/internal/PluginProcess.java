package org.hotlap.process.internal;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.hotlap.catalogue.PluginManifest;
import org.hotlap.catalogue.StrategyProcessException;
import org.hotlap.files.Folders;
import org.hotlap.files.TextFile;
import org.hotlap.process.wire.MessageChannel;
import org.hotlap.process.wire.SharedMemory;

/** A plugin's process with its socket and shared memory. Only the user can open either, and only until it has connected. */
final class PluginProcess implements AutoCloseable {
    private static final Duration TIME_TO_END = Duration.ofSeconds(2);

    /** Java reports death by a signal as this plus its number. */
    private static final int SIGNALLED = 128;

    private static final Map<Integer, String> CRASHES = Map.of(
            4,
            "an illegal instruction",
            6,
            "an abort",
            7,
            "a bus error",
            8,
            "an arithmetic fault",
            11,
            "a segmentation fault");
    private static final Map<Integer, String> KILLS = Map.of(1, "SIGHUP", 2, "SIGINT", 9, "SIGKILL", 15, "SIGTERM");

    private final Deque<Closeable> resources;
    private final Path socketFolder;
    private final ServerSocketChannel listener;
    private final SharedMemory shared;
    private final ProcessGroup group;

    private PluginProcess(PluginManifest manifest, Path folder, Deque<Closeable> resources) throws IOException {
        this.resources = resources;
        socketFolder = Files.createTempDirectory("hotlap");
        resources.push(this::removeSocket);
        var socket = socketFolder.resolve("socket");
        listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        resources.push(listener);
        listener.bind(UnixDomainSocketAddress.of(socket));
        shared = new SharedMemory();
        resources.push(shared);
        var command = new ProcessBuilder(manifest.command()).directory(folder.toFile());
        command.environment().put("HOTLAP_SOCKET", socket.toString());
        command.environment().put("HOTLAP_SHARED_MEMORY", shared.file().toString());
        preparePython(command.environment());
        group = new ProcessGroup(command, manifest.name(), () -> closeQuietly(listener));
    }

    static PluginProcess start(PluginManifest manifest, Path folder) {
        var resources = new ConcurrentLinkedDeque<Closeable>();
        try {
            return new PluginProcess(manifest, folder, resources);
        } catch (IOException e) {
            resources.forEach(PluginProcess::closeQuietly);
            throw new StrategyProcessException("could not be given a process: " + TextFile.cause(e), false);
        } catch (RuntimeException e) {
            resources.forEach(PluginProcess::closeQuietly);
            throw e;
        }
    }

    /** Waits until the process has connected or ended. */
    MessageChannel connect() throws IOException {
        try (listener) {
            var socket = listener.accept();
            resources.push(socket);
            var channel = new MessageChannel(socket, shared);
            shared.unlink();
            removeSocket();
            return channel;
        }
    }

    /** Finds why the channel has failed. An interrupt means that the host has given the call up. */
    StrategyProcessException explain(IOException failure) {
        if (failure instanceof ProtocolException) {
            return new StrategyProcessException(String.valueOf(failure.getMessage()), false);
        } else if (Thread.interrupted()) {
            group.end(Duration.ZERO);
            return new StrategyProcessException("hung", false);
        }
        var status = group.await(TIME_TO_END);
        if (status.isEmpty()) {
            return new StrategyProcessException("lost its channel: " + failure, false);
        }
        int signal = status.getAsInt() - SIGNALLED;
        if (KILLS.containsKey(signal)) {
            return new StrategyProcessException("was killed by " + KILLS.get(signal), true);
        } else if (CRASHES.containsKey(signal)) {
            return new StrategyProcessException("crashed with " + CRASHES.get(signal), false);
        }
        group.end(Duration.ZERO);
        String said = group.lastLine().isEmpty() ? "" : ", after \"" + group.lastLine() + "\"";
        return new StrategyProcessException("ended with status " + status.getAsInt() + said, false);
    }

    /** The process sees its socket close, and has some time to end by itself. */
    @Override
    public void close() {
        resources.forEach(PluginProcess::closeQuietly);
        group.end(TIME_TO_END);
    }

    /** The library is found without being installed, nothing is written beside it, and sets keep their order. */
    private static void preparePython(Map<String, String> environment) {
        var library =
                Path.of(System.getProperty("hotlap.home", ""), "sdk", "python").toAbsolutePath();
        environment.merge("PYTHONPATH", library.toString(), (given, own) -> own + File.pathSeparator + given);
        environment.putAll(Map.of("PYTHONDONTWRITEBYTECODE", "1", "PYTHONUNBUFFERED", "1", "PYTHONFAULTHANDLER", "1"));
        environment.putIfAbsent("PYTHONHASHSEED", "0");
        environment.putIfAbsent("OMP_NUM_THREADS", "1");
    }

    private void removeSocket() throws IOException {
        if (Files.exists(socketFolder)) {
            Folders.remove(socketFolder);
        }
    }

    private static void closeQuietly(Closeable resource) {
        try {
            resource.close();
        } catch (IOException e) {
            System.err.println("A plugin's channel could not be closed: " + TextFile.cause(e) + ".");
        }
    }
}
