package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SmallOval;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The files and commands of {@code docs/test-day.md}. It takes minutes, and so has no short form. */
class TestDayTrial {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> theGuideLeadsFromASurveyToTheNextDaysFile() {
        return Trials.wholeOnly(this::followTheGuide);
    }

    private void followTheGuide() throws IOException {
        Files.writeString(folder.resolve("survey.csv"), SmallOval.survey());
        Files.writeString(folder.resolve("pit-lane.csv"), SmallOval.pitLane());
        String guide = Files.readString(Hotlap.CHECKOUT.resolve("docs/test-day.md"));
        var said = new StringBuilder();
        for (var block : BLOCK.matcher(guide.substring(0, guide.indexOf("## Frozen events")))
                .results()
                .toList()) {
            String text = block.group(2);
            switch (block.group(1)) {
                case "yaml" ->
                    Files.writeString(
                            folder.resolve(
                                    text.lines().findFirst().orElseThrow().substring(2)),
                            text);
                case "sh" -> said.append(shell(text));
                default -> drive();
            }
        }
        assertThat(said).contains("Limit lap", "# site.yaml:3", "cars.red.speed_limit_mps");
        assertThat(folder.resolve("tuned/report.html")).content().contains("On fresh seeds");
        assertThat(folder.resolve("wednesday.hotlap")).isNotEmptyFile();
    }

    private String shell(String commands) {
        var shell = new ProcessBuilder("sh", "-ec", "hotlap() { sh \"$LAUNCHER\" \"$@\"; }\n" + commands);
        shell.environment().put("LAUNCHER", Hotlap.HOME.resolve("bin/hotlap").toString());
        var run = Hotlap.run(shell.directory(folder.toFile()));
        assertThat(run.status()).as("%s%s%s", commands, run.out(), run.err()).isZero();
        return run.out();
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
