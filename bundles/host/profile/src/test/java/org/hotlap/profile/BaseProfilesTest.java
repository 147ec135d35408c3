package org.hotlap.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Slot;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Node;
import org.hotlap.profile.inputs.ProfileYaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaseProfilesTest {
    private static final DeclaredStrategies INSTALLED = new DeclaredStrategies();

    @TempDir
    Path folder;

    private Path write(String name, String text) {
        AtomicFile.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    private static Profile read(Path file) {
        return Profile.read(file, Overrides.NONE, INSTALLED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "controller: {use: lqr, gain: 2}|controller: {shadow: nmpc}|controller: {use: lqr, gain: 2, shadow: nmpc}",
                "controller: {use: lqr, gain: 2}|controller: {use: lqr@1.0.0}|controller: {use: lqr@1.0.0, gain: 2}",
                "controller: {use: lqr, gain: 2}|controller: {use: purepursuit}|controller: {use: purepursuit}",
                "controller: lqr|controller: {gain: 2}|controller: {use: lqr, gain: 2}",
                "car: av21|car: {body: {mass_kg: 800}}|car: {base: av21, body: {mass_kg: 800}}",
                "line: a.txt|line: {margin_m: 1}|line: {margin_m: 1}",
                "events: [1, 2]|events: []|events: []",
                "cars: [a, {name: b, car: x}]|cars: [c, {name: B, noise: y}]|cars: [a, {name: B, car: x, noise: y}, c]",
                "cars: [blue, b]|cars: 4|cars: [blue, b, red, green]",
                "cars: [a, b]|cars: 1|cars: [a]"
            })
    void aLaterFileAddsToAnEarlier(String earlier, String later, String merged) {
        assertThat(BaseProfiles.merge("", Node.parse(earlier, "a"), Node.parse(later, "b"))
                        .plain())
                .isEqualTo(Node.parse(merged, "c").plain());
    }

    @Test
    void laterBasesWinAndEachFindsItsFilesBesideItself() {
        write("team/ours.yaml", "{base: av21, body: {mass_kg: 777}}");
        write("day/ours.yaml", "{base: av21, body: {mass_kg: 888}}");
        write("team/team.yaml", "{car: ours.yaml, laps: 5, seed: 5, controller: purepursuit}");
        write("day/wet.yaml", "{base: ../team/team.yaml, laps: 6}");
        var profile = read(
                write(
                        "day/day.yaml",
                        "{base: [../team/team.yaml, wet.yaml], seed: 7, cars: [a, {name: b, car: ours.yaml, controller: {gain: 2}}]}"));
        assertThat(List.of((long) profile.laps(), profile.seed())).containsExactly(6L, 7L);
        assertThat(profile.cars()).extracting(car -> car.car().body().mass()).containsExactly(777.0, 888.0);
        assertThat(profile.cars().get(1).lineup().one(Slot.CONTROLLER)).hasToString("purepursuit {gain=2.0}");
        var sources = ProfileYaml.leaves(ExpandedProfile.withDefaults(profile));
        assertThat(Stream.of("laps", "seed", "cars.b.controller.use", "start")
                        .map(key -> sources.get(key).origin().replace(folder + "/", "")))
                .containsExactly("day/wet.yaml:1", "day/day.yaml:1", "team/team.yaml:1", "default");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "seed: 1~controller: {use: lqr, gain: 9}|team/b.yaml:2: controller.gain: ",
                "seed: 1~lapz: 2|team/b.yaml:2: lapz: no such key",
                "track: gone.csv|team/gone.csv: no such file",
                "plugins: jars|team/b.yaml:1: plugins: there is no such folder",
                "base: gone.yaml|team/b.yaml:1: base: there is no file",
                "seed: 1~base: ../a.yaml|team/b.yaml:2: base: the bases form a cycle",
                "format: 2|team/b.yaml:1: format: this version"
            })
    void aMistakeInABaseIsNamedThere(String base, String message) {
        write("team/b.yaml", base.replace('~', '\n'));
        var file = write("a.yaml", "base: team/b.yaml\ncontroller: {shadow: purepursuit, use: lqr}");
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "4"})
    void theResolvedProfileGivesTheSameRaceWithoutOptions(String cars) {
        var file = write("a.yaml", """
   track: lvms
   cars: [{name: "a: #b", controller: {use: lqr, gain: 2}, speed_limit_mps: "50,5"}, red]
   events: [{at_s: 1, car: red, flag: red}, {at_s: 2, car: [red, "a: #b"], swap: {controller: lqr}}]
   """);
        var options = Overrides.NONE
                .withOptions(Map.of("cars", cars, "controller", "purepursuit", "seed", "12345678901234567"))
                .withTrack(Map.of("reverse", Node.of("true", "--reverse")))
                .withEdits(List.of("controller.gain=0.5"));
        var profile = Profile.read(file, options, INSTALLED);
        for (String text : List.of(
                ProfileYaml.of(profile.resolved().document()),
                ProfileYaml.withOrigins(ExpandedProfile.withDefaults(profile)))) {
            var again = read(write("elsewhere/b.yaml", text));
            assertThat(again.events()).isEqualTo(profile.events());
            assertThat(PortableProfile.of(again).document())
                    .isEqualTo(PortableProfile.of(profile).document());
        }
    }

    @Test
    void thePassingCompetitionNeedsAnOval() {
        assertThatThrownBy(() -> read(write("a.yaml", "track: road\ncars: 2\nrules: passing")))
                .hasMessageContainingAll("a.yaml:3: rules", "needs an oval");
        assertThat(read(write("a.yaml", "{track: {use: texas, reverse: true}, cars: 2, rules: passing}"))
                        .rules()
                        .kind())
                .isEqualTo(RaceFormat.Kind.PASSING);
    }
}
