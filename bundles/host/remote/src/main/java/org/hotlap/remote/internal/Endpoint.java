package org.hotlap.remote.internal;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Lease;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;

/** Listens on a Unix socket. Each caller has a thread of its own, so one that stalls holds up nobody. */
public final class Endpoint implements Lease {
    static final int FORMAT = 1;
    static final String SOURCE = "request";

    private static final int LONGEST_REQUEST = 64 * 1024;

    private final Path socket;
    private final Function<Node, CommandResult> answer;
    private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);

    public Endpoint(Path socket, Function<Node, CommandResult> answer) throws IOException {
        this.socket = socket;
        this.answer = answer;
        try {
            Files.deleteIfExists(socket);
            server.bind(UnixDomainSocketAddress.of(socket));
        } catch (IOException e) {
            server.close();
            throw new IOException(socket + ": " + e.getMessage(), e);
        }
        start(this::accept);
    }

    @Override
    public void close() {
        try (server) {
            Files.deleteIfExists(socket);
        } catch (IOException e) {
            System.err.println(socket + " could not be removed: " + TextFile.cause(e));
        }
    }

    private void accept() {
        try {
            while (server.isOpen()) {
                var caller = server.accept();
                start(() -> serve(caller));
            }
        } catch (IOException e) {
            if (!(e instanceof ClosedChannelException)) {
                System.err.println(socket + " takes no more requests: " + e.getMessage());
            }
        }
    }

    private void serve(SocketChannel caller) {
        try (caller) {
            byte[] request = Channels.newInputStream(caller).readNBytes(LONGEST_REQUEST + 1);
            Channels.newOutputStream(caller).write(Json.write(reply(request)).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            // The caller has gone, and what it asked for has taken its course.
        }
    }

    private RemoteReply reply(byte[] bytes) {
        if (bytes.length > LONGEST_REQUEST) {
            return RemoteReply.refusing("The request is longer than " + LONGEST_REQUEST + " bytes.");
        }
        try {
            var request = Node.parse(new String(bytes, StandardCharsets.UTF_8), SOURCE);
            request.requireFormat(FORMAT);
            var outcome = answer.apply(request);
            return new RemoteReply(outcome.json(), outcome.text(), outcome.passed(), null);
        } catch (BadInputException e) {
            // The user typed options, and knows nothing of a request's lines.
            return RemoteReply.refusing(
                    String.valueOf(e.getMessage()).replaceFirst("^" + SOURCE + "(:\\d+)?: (swap\\.)?", ""));
        }
    }

    private static void start(Runnable work) {
        var thread = new Thread(work, "hotlap-remote");
        thread.setDaemon(true);
        thread.start();
    }
}
