package org.hotlap.pitwall.radio;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Lease;
import org.hotlap.cli.Json;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Node;
import org.hotlap.remote.RemoteControl;
import org.jspecify.annotations.Nullable;

/** Where the cars' radio listens, and the key to it. */
public record RadioEndpoint(InetSocketAddress address, SharedKey key) {
    private static final String ENDING = ".radio";
    private static final int HIGHEST_PORT = 65_535;

    /** A free port on this machine alone, with a new key. */
    public static RadioEndpoint local() {
        return new RadioEndpoint(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), SharedKey.random());
    }

    /** What the options {@code --radio} and {@code --radio-key} say, if they were given. */
    public static Optional<RadioEndpoint> of(@Nullable String address, @Nullable Path keyFile) {
        if (address == null && keyFile == null) {
            return Optional.empty();
        }
        if (address == null || keyFile == null) {
            throw new BadInputException(
                    "--radio and --radio-key go together. Give both, or neither to stay on this machine.");
        }
        return Optional.of(new RadioEndpoint(address(Node.of(address, "--radio")), SharedKey.read(keyFile)));
    }

    /** Lets this user's pit walls on this machine find the radio, until the lease is closed. */
    public Lease announce() {
        var file = RemoteControl.folder().resolve(ProcessHandle.current().pid() + ENDING);
        var host = address.getAddress().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address.getAddress();
        AtomicFile.write(
                file,
                Json.write(Map.of(
                        "format", 1, "address", host.getHostAddress() + ":" + address.getPort(), "key", key.text())));
        return () -> file.toFile().delete();
    }

    /** The radio that a process has announced, or the only one that any has. */
    public static RadioEndpoint find(OptionalLong pid) {
        var folder = RemoteControl.folder();
        var running = Stream.ofNullable(folder.toFile().list())
                .flatMap(Stream::of)
                .filter(name -> name.matches("\\d{1,18}\\" + ENDING))
                .map(name -> Long.parseLong(name.replace(ENDING, "")))
                .filter(process -> ProcessHandle.of(process).isPresent() && pid.orElse(process) == process)
                .sorted()
                .toList();
        if (running.size() != 1) {
            throw new BadInputException(
                    running.isEmpty()
                            ? "No such race is running here. Start one with race --realtime, or name a recording or a --radio."
                            : "Several races are running. Choose one with --pid: " + running + ".");
        }
        var file = folder.resolve(running.get(0) + ENDING);
        var note = Node.read(file);
        note.requireFormat(1);
        return new RadioEndpoint(
                address(note.get("address")), SharedKey.of(note.get("key").text(), file));
    }

    private static InetSocketAddress address(Node node) {
        String text = node.text().strip();
        int colon = text.lastIndexOf(':');
        String port = text.substring(colon + 1);
        if (colon < 1 || !port.matches("\\d{1,5}") || Integer.parseInt(port) > HIGHEST_PORT) {
            throw node.error("\"" + text + "\" is not HOST:PORT, such as 192.168.1.20:7621.");
        }
        var address = new InetSocketAddress(text.substring(0, colon), Integer.parseInt(port));
        if (address.isUnresolved()) {
            throw node.error("the host " + address.getHostString() + " is not known. Give its IP address.");
        }
        return address;
    }
}
