package org.hotlap.remote.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.hotlap.api.BadInputException;
import org.hotlap.cli.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EndpointTest {
    @TempDir
    Path folder;

    @Test
    void aSilentCallerAndABadOneHoldUpNobody() throws IOException {
        var socket = folder.resolve("1.sock");
        try (var unused = new Endpoint(
                        socket,
                        request ->
                                new CommandResult(Map.of(), request.get("say").text()));
                var silent = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            assertThatThrownBy(() -> TargetOptions.call(socket, "{\"say\": ")).isInstanceOf(BadInputException.class);
            assertThatThrownBy(() -> TargetOptions.call(socket, "{\"format\": 2}"))
                    .hasMessageContaining("formats up to 1");
            assertThat(TargetOptions.call(socket, "{\"say\": \"box\"}").text()).isEqualTo("box");
            assertThat(silent.isConnected()).isTrue();
        }
        assertThat(socket).doesNotExist();
    }

    @Test
    void theFolderIsMadePrivateAndOneThatIsNotIsRefused() throws IOException {
        var own = folder.resolve("own");
        Sockets.requirePrivate(own);
        Sockets.requirePrivate(own);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(own)))
                .isEqualTo("rwx------");

        var link = Files.createSymbolicLink(folder.resolve("link"), own);
        assertThatThrownBy(() -> Sockets.requirePrivate(link)).hasMessageContaining("only this user");
        Files.setPosixFilePermissions(own, PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThatThrownBy(() -> Sockets.requirePrivate(own)).hasMessageContaining("only this user");
    }
}
