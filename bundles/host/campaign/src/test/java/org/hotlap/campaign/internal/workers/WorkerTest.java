package org.hotlap.campaign.internal.workers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a stand-in for the worker's process, which does what each order says. */
class WorkerTest {
    private static final String SCRIPT = """
            cd "$0"; echo start >> starts
            while echo 'hotlap:READY ' && read -r order; do
              echo noise from native code
              case $order in
                crash) echo 'Fault: out of luck' >&2; echo '   at a.b' >&2; exit 70 ;;
                once) if [ ! -e struck ]; then touch struck; kill -9 $$; fi ;;
                hang) read -r never; exit ;;
              esac
              echo 'hotlap:PROGRESS '
              echo "hotlap:RESULT $order"
              if [ "$order" = last ]; then exit; fi
            done""";

    @TempDir
    Path folder;

    private Worker worker(Duration stall) {
        return new Worker(new Worker.Config(List.of("sh", "-c", SCRIPT, folder.toString()), stall));
    }

    @Test
    void oneProcessServesUntilItRetiresOrIsKilled() throws IOException {
        try (var worker = worker(Duration.ofMinutes(1))) {
            for (String order : List.of("a", "b", "last", "c", "once", "d")) {
                assertThat(worker.race(order)).isEqualTo(new WorkerReply(WorkerReply.Kind.RESULT, order));
            }
        }
        assertThat(Files.readAllLines(folder.resolve("starts"))).hasSize(3);
    }

    @Test
    void aRaceThatAlwaysCrashesFailsAlone() {
        try (var worker = worker(Duration.ofMinutes(1))) {
            assertThat(worker.race("crash"))
                    .isEqualTo(new WorkerReply(
                            WorkerReply.Kind.FAILURE, "its process ended with status 70: Fault: out of luck"));
            assertThat(worker.race("next").kind()).isEqualTo(WorkerReply.Kind.RESULT);
        }
    }

    @Test
    void aRaceThatHangsIsGivenUp() {
        try (var worker = worker(Duration.ofMillis(200))) {
            assertThat(worker.race("hang").text()).startsWith("it hung");
        }
    }

    @Test
    void aWorkerThatCannotStartEndsTheCampaignInsteadOfFailingEveryRace() {
        var config = new Worker.Config(List.of("sh", "-c", "echo no java >&2; exit 3"), Duration.ofMinutes(1));
        assertThatThrownBy(() -> new Worker(config).race("a")).hasMessageEndingWith("ended with status 3: no java");
    }
}
