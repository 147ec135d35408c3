package org.hotlap.car;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Differential;
import org.hotlap.api.car.Effects;
import org.hotlap.api.car.PushToPass;
import org.hotlap.api.car.Tyre;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CarFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"av21", "av21-sim2021"})
    void aWrittenCarReadsBackTheSame(String name) throws IOException {
        var car = CarFile.load(name);
        assertThat(read(CarFile.text(car))).isEqualTo(car);
    }

    @Test
    void aFileGivesOnlyWhatDiffersFromItsBase() throws IOException {
        var car = read("base: av21\nrear_tyre: {lateral: {friction: 1.1}}\n");
        assertThat(car.name()).isEqualTo("mine");
        assertThat(car.rearTyre().lateral()).isEqualTo(new Tyre.Curve(1.1, -0.1498, 1.603, -1.409));
        assertThat(car.frontTyre().lateral().friction()).isEqualTo(1.3894);
    }

    @Test
    void effectsAreOffUnlessAFileOrItsBaseSetsThem() throws IOException {
        var av21 = CarFile.load("av21");
        assertThat(CarFile.load("av21-sim2021").effects()).isEqualTo(Effects.NONE);
        assertThat(read(CarFile.text(av21).replaceFirst("(?s)effects:.*", "")).effects())
                .isEqualTo(Effects.NONE);
        assertThat(read("{base: av21, effects: {differential: Open}}").effects())
                .isEqualTo(av21.effects().with(Differential.OPEN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{base: av21, body: {mas_kg: 700}}|Did you mean \"mass_kg\"",
                "{base: av21, body: {mass_kg: -1}}|body.mass_kg: -1 is out of range",
                "{base: av21, powertrain: {full_nm: [1, 2]}}|one torque for each",
                "{base: av21, powertrain: {gears: [1, 2]}}|each smaller",
                "{base: av21, effects: {crest: true}}|Did you mean \"crests\"",
                "{base: av21, effects: {steering: 3}}|give its keys",
                "{base: av21, effects: {differential: locked}}|open",
                "{base: mine.yaml}|loop",
                "{base: av12}|Did you mean \"av21\"",
                "{format: 2}|newer Hotlap",
                "{name: x}|\"body\" is missing"
            })
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void pushToPassIsReadAndWritten() throws IOException {
        var car = read("{base: av21, powertrain: {push_to_pass: {boost: 0.1, budget_s: 45}}}");

        assertThat(car.powertrain().pushToPass()).isEqualTo(new PushToPass(0.1, 45));
        assertThat(read(CarFile.text(car))).isEqualTo(car);
    }

    private Car read(String text) throws IOException {
        return CarFile.read(Files.writeString(folder.resolve("mine.yaml"), text));
    }
}
