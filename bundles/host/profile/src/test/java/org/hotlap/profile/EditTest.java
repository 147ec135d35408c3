package org.hotlap.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.Slot;
import org.hotlap.files.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditTest {
    private static Profile read(String text, Overrides options, String... edits) {
        return Profile.read(
                Node.parse(text, "race.yaml"),
                Path.of(""),
                options.withEdits(List.of(edits)),
                new DeclaredStrategies());
    }

    private static Stream<String> controllers(Profile profile) {
        return profile.cars().stream()
                .map(car -> car.lineup().one(Slot.CONTROLLER).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cars[1].controller.gain=2", "cars.1.controller.gain=2", "Cars.Blue.controller.gain=2"})
    void oneCarIsEditedFromWhatItInherits(String edit) {
        assertThat(controllers(read("cars: 2\ncontroller: purepursuit", Overrides.NONE, edit)))
                .containsExactly("purepursuit", "purepursuit {gain=2.0}");
    }

    @Test
    void aCarsKeyIsEditedForEveryCarAndInAnOptionsValue() {
        String text = "cars: [a, {name: b, controller: purepursuit}]";
        assertThat(controllers(read(text, Overrides.NONE, "controller.gain=2")))
                .containsExactly("lqr {gain=2.0}", "purepursuit {gain=2.0}");
        assertThat(controllers(
                        read(text, Overrides.NONE.with("controller", "--controller", "lqr"), "controller.gain=0")))
                .containsOnly("lqr {gain=0.0}");
    }

    @Test
    void aParameterOfTheCarChangesAlone() {
        var usual = CarFile.load("av21-sim2021");
        var car = read("car: av21-sim2021", Overrides.NONE, "car.body.mass_kg=901")
                .cars()
                .get(0)
                .car();
        assertThat(car.body().mass()).isEqualTo(901);
        assertThat(car.powertrain()).isEqualTo(usual.powertrain());
    }

    @Test
    void editingTheCarOnALinkAddsNoOthers() {
        var profile = read("link: ros2", Overrides.NONE, "cars[0].speed_limit_mps=10");
        assertThat(profile.cars()).extracting(CarEntry::speedLimit).containsExactly(10.0);
    }

    @Test
    void eventsAreReplacedAndEdited() {
        var profile = read("cars: 1", Overrides.NONE, "events=[{at_s: 1, flag: red}]", "events[0].at_s=7");
        assertThat(profile.events()).extracting(ScheduledEvent::time).containsExactly(7.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "laps|is not PATH=VALUE",
                "cars..x=1|is not PATH=VALUE",
                "lapz=3|--set lapz: no such key. Did you mean \"laps\"?",
                "laps=|--set laps: the value is missing",
                "cars.rod.planner=x|Did you mean \"red\"?",
                "cars[2].planner=x|It has 2",
                "cars[0].speed_limit_mps=9|would have no effect",
                "controller.gain=3|--set controller.gain: gain cannot be 3.0"
            })
    void anEditThatCannotBeMadeIsRefused(String edit, String message) {
        var limited = Overrides.NONE.with("speed_limit_mps", "--speed-limit", "50");
        assertThatThrownBy(() -> read("cars: 2", limited, edit))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"laps: 1\nspeed_limit_mps:", "cars:\n- {name: a, speed_limit_mps: ''}"})
    void aLimitThatIsLeftBlankIsNotTakenForNone(String text) {
        assertThatThrownBy(() -> read(text, Overrides.NONE))
                .hasMessageStartingWith("race.yaml:2: ")
                .hasMessageEndingWith("speed_limit_mps: the value is missing. Write one, or remove the key.");
    }
}
