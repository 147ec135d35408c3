package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each fault of the wires at racing speed, between two processes. {@link WireFaultsIT} is its short form. */
class LinkFaultsTrial {
    private static final Map<String, String> NAMES = new TreeMap<>(Map.of(
            "silent-bus", "safe-stop: the bus is silent",
            "late-message", "warning: gnss-top arrives too late",
            "malformed-message", "warning: a malformed message on",
            "clock-step", "clock has stepped by -1.0 s",
            "frozen-values", "repeats frozen values with fresh stamps",
            "peer-restart", "has restarted"));

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachIsNamedAndEndsSafely() {
        return Trials.wholeOnly(() -> {
            // The simulator's topics have no counter that rolls.
            var frames = LinkRehearsal.frames(Hotlap.CHECKOUT.resolve("profiles/link/rehearsal.dbc"));
            strike(frames, "frozen-counter", "is frozen");
            NAMES.forEach((fault, name) -> strike(LinkRehearsal.TOPICS, fault, name));
        });
    }

    private void strike(String link, String fault, String name) {
        String keys = link + LinkRehearsal.PATIENCE
                + "first_metres: false\nspeed_limit_mps: 62\nevents: [{at_s: 13, fault: " + fault + ", for_s: 10}]\n";
        Trials.step(
                "link-fault-" + fault,
                () -> LinkRehearsal.play(folder, keys, rehearsal -> {
                    var sim = rehearsal.sim();
                    var drive = rehearsal.drive();
                    rehearsal.release(drive, sim);
                    sim.await("fault: " + fault);
                    Program.pause(1);
                    assertThat(drive.said()).contains(name);
                    Program.pause(8);
                    var status = rehearsal.tell("status").json();
                    double speed = status.path("cars").path(0).path("speed_mps").asDouble();
                    assertThat(speed > 55)
                            .as("drives on after %s at %s m/s", fault, speed)
                            .isEqualTo(fault.equals("malformed-message"));
                    drive.signal("INT");
                    assertThat(drive.finish().json().path("ending").asText()).isEqualTo("at-rest");
                    return LinkRehearsal.unharmed(sim, drive).path("link");
                }));
    }
}
