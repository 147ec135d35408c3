package org.hotlap.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hotlap.files.Node;
import org.hotlap.itests.Hotlap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive that this build has made. */
class ArchiveIT {
    @TempDir
    static Path folder;

    private static Unpacked hotlap;
    private static JsonSchema schema;

    @BeforeAll
    static void unpack() throws IOException {
        hotlap = Unpacked.in(folder, Unpacked.archiveIn(Hotlap.HOME.getParent()));
        schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(Files.readString(hotlap.home().resolve("share/profile.schema.json")));
    }

    @Test
    void twoRacesRunAtOnceOnTheOldestAndNewestJavaAndPrintNoWarning() throws IOException {
        var javas = Unpacked.javas();
        var races = Stream.of(javas.get(0), javas.get(javas.size() - 1))
                .map(java -> hotlap.start(
                        java,
                        "race",
                        "--json",
                        "--cars",
                        2,
                        "--laps",
                        1,
                        "--track",
                        "lvms",
                        "--report",
                        "race " + UUID.randomUUID() + ".html"))
                .toList();
        assertThat(races).allSatisfy(race -> {
            assertThat(race.join().err()).isEmpty();
            assertThat(race.join().json().path("cars").findValuesAsText("status"))
                    .containsExactly("finished", "finished");
        });
        assertThat(hotlap.work().toFile().list((parent, name) -> !name.equals(".cache")))
                .hasSize(2);
    }

    @Test
    void theSchemaAcceptsEveryExample() throws IOException {
        try (var files = Files.walk(hotlap.home().resolve("profiles"))) {
            var examples = files.filter(file -> file.toString().endsWith(".yaml"))
                    .filter(file ->
                            !Collections.disjoint(Node.read(file).entries().keySet(), List.of("cars", "link", "track")))
                    .toList();
            assertThat(examples)
                    .hasSizeGreaterThan(10)
                    .allSatisfy(file -> assertThat(schema.validate(new YAMLMapper().readTree(file.toFile())))
                            .as(file.toString())
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lapz: 3",
                "start: roling",
                "cars: [{name: a, controller: lqe}]",
                "planner: {use: nmpc, lanes: 3}",
                "planner: {use: nmpc, horizon_s: 99}",
                "planner: {use: nmpc, solver: x}",
                "events: [{at_s: 1, fault: x}]",
                "expect: {crashes: 0}"
            })
    void theSchemaRefusesAMistake(String profile) throws IOException {
        assertThat(schema.validate(new YAMLMapper().readTree(profile))).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"cam, campaign", "race --contr, --controller", "track l, line"})
    void bashCompletes(String typed, String word) {
        String script =
                "source \"$0\"; COMP_WORDS=(hotlap $1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); COMP_LINE=\"hotlap $1\";"
                        + " _complete_hotlap; echo \"${COMPREPLY[*]}\"";
        var run = Hotlap.run(new ProcessBuilder("bash", "-c", script, hotlap.home() + "/share/hotlap.bash", typed));
        assertThat(run.out().strip()).isEqualTo(word);
    }

    @Test
    void everyThirdPartyClassIsCoveredByTheListOfLicences() throws IOException {
        var covered = new ArrayList<>(List.of("org.hotlap", "module-info"));
        Pattern.compile("`([\\w.]+)`")
                .matcher(Files.readString(hotlap.home().resolve("licences/README.md")))
                .results()
                .forEach(found -> covered.add(found.group(1)));
        var classes = new ArrayList<String>();
        try (var files = Files.walk(hotlap.home())) {
            for (var file :
                    files.filter(name -> name.toString().endsWith(".jar")).toList()) {
                try (var jar = new ZipFile(file.toFile())) {
                    jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.endsWith(".class") || name.endsWith(".jar"))
                            .forEach(name -> classes.add(name.replaceFirst("^META-INF/versions/\\d+/", "")
                                    .replace('/', '.')));
                }
            }
        }
        assertThat(classes)
                .isNotEmpty()
                .filteredOn(name -> covered.stream().noneMatch(known -> name.startsWith(known + ".")))
                .isEmpty();
        assertThat(hotlap.home().resolve("licences/org.apache.felix.framework/META-INF/LICENSE"))
                .content()
                .contains("Apache License");
    }
}
