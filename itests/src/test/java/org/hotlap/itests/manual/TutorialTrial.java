package org.hotlap.itests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The files and commands of {@code docs/tutorial.md}, but for the pit wall. */
class TutorialTrial {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyStepGivesWhatTheTutorialSays() {
        return Trials.wholeOnly(() -> {
            assertThat(Guide.follow("docs/tutorial.md", "## Next", folder, () -> {}))
                    .contains("Digest", "duel.yaml is valid", "lanes + lqr", "candidates + mine");
            assertThat(Stream.of("race.html", "debrief.html", "grip/report.html", "mine/mine_controller.py"))
                    .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
        });
    }
}
