package org.hotlap.dds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserConfigurationTest {
    @Test
    void anInterfaceIsNamedOnceAndNeverAddedToTheLinks(@TempDir Path folder) throws IOException {
        var file = Files.writeString(
                folder.resolve("dds.xml"),
                "<Interfaces><!-- <NetworkInterface name='wlan0'/> --><NetworkInterface priority='1' name=\"eth0\"/></Interfaces>");
        var theirs = new UserConfiguration("file://" + file);
        assertThat(theirs.leavesInterfaceTo("eth0")).isFalse();
        assertThat(theirs.leavesInterfaceTo("auto")).isFalse();
        assertThatThrownBy(() -> theirs.leavesInterfaceTo("lo")).hasMessageContainingAll("eth0", "interface: auto");
        assertThat(new UserConfiguration("<Tracing/>").leavesInterfaceTo("lo")).isTrue();
    }
}
