package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hotlap.itests.SmallOval;
import org.hotlap.itests.Trials;
import org.hotlap.itests.manual.Guide;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The files and commands of {@code docs/test-day.md}. It takes minutes, and so has no short form. */
class TestDayTrial {

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> theGuideLeadsFromASurveyToTheNextDaysFile() {
        return Trials.wholeOnly(this::followTheGuide);
    }

    private void followTheGuide() throws IOException {
        Files.writeString(folder.resolve("survey.csv"), SmallOval.survey());
        Files.writeString(folder.resolve("pit-lane.csv"), SmallOval.pitLane());
        assertThat(Guide.follow("docs/test-day.md", "## Frozen events", folder, this::drive))
                .contains("Limit lap", "# site.yaml:3", "cars.red.speed_limit_mps");
        assertThat(folder.resolve("tuned/report.html")).content().contains("On fresh seeds");
        assertThat(folder.resolve("wednesday.hotlap")).isNotEmptyFile();
    }

    private void drive() throws IOException {
        var recording = LinkRehearsal.play(folder, "", rehearsal -> {
            try {
                Files.write(rehearsal.profile, Files.readAllBytes(folder.resolve("tuesday.hotlap")));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            var sim = rehearsal.sim();
            var drive = rehearsal.drive("--record", "tuesday.mcap", "--set", "watchdog_ms=1000");
            rehearsal.release(drive, sim);
            assertThat(LinkRehearsal.unharmed(sim, drive).at("/cars/0/laps_s")).isNotEmpty();
            drive.finish();
            return rehearsal.folder.resolve("tuesday.mcap");
        });
        Files.copy(recording, folder.resolve("tuesday.mcap"));
    }
}
