package org.hotlap.itests.ros;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Loopback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissingDdsIT {
    private static final String CURE = "sudo apt-get install libddsc0debian";

    @TempDir
    Path folder;

    @Test
    void withoutCycloneADriveEndsWithStatusThreeAndTheDoctorKnowsTheCure() {
        var profile = Hotlap.CHECKOUT.resolve("profiles/link/ros2.yaml");

        var drive = runWithout("drive", profile);
        var library = runWithout("doctor", "--json").json().at("/libraries/1");

        assertThat(drive.status()).isEqualTo(3);
        assertThat(drive.err()).contains(CURE).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
        assertThat(library.get("present").asBoolean()).isFalse();
        assertThat(library.get("remedy").asText()).contains(CURE);
    }

    private Hotlap.Run runWithout(Object... arguments) {
        var command = Hotlap.command(arguments).directory(folder.toFile());
        command.environment().put("HOTLAP_DDS", "no-such-library");
        try (var namespace = Loopback.open()) {
            return Hotlap.run(namespace.enter(command));
        }
    }
}
