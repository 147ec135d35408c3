package org.hotlap.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hotlap.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeTest {
    @Test
    void aComplaintNamesFileLineAndKey() {
        var car = Node.parse("laps: 3\ncars:\n  - name: red\n    controler: lqr\n", "race.yaml")
                .get("cars")
                .items()
                .get(0);
        assertThatThrownBy(() -> car.allowOnly("name", "controller"))
                .hasMessage(
                        "race.yaml:4: cars[0].controler: no such key. Did you mean \"controller\"? Known: name, controller.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"speed: 70.5", "Speed: 70,5", "speed: '70.5'", "---\nspeed: 7.05e1\n...", "a: &v 70.5\nspeed: *v"
            })
    void aNumberReadsAsPeopleTypeIt(String text) {
        assertThat(Node.parse(text, "x.yaml").get("speed").number(0, 100)).isEqualTo(70.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "speed: 1,250|ambiguous",
                "speed: 70 mph|not a number",
                "speed: NaN|not a number",
                "speed: 2000|out of range",
                "speed:|missing",
                "{speed: 1, speed: 2}|twice",
                "speed: [1|not valid YAML"
            })
    void whatCannotBeKnownIsRefused(String text, String cause) {
        assertThatThrownBy(() -> Node.parse(text, "x.yaml").get("speed").number(0, 1500))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("x.yaml:1")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"limit:", "limit: null", "limit: ~", "{\"limit\": \"\"}"})
    void aKnownKeyWithoutAValueIsRefused(String text) {
        assertThatThrownBy(() -> Node.parse(text, "x.yaml").allowOnly("limit"))
                .hasMessage("x.yaml:1: limit: the value is missing. Write one, or remove the key.");
    }

    @Test
    void noBreakSpacesFromAWebPageIndentAndSeparate() {
        var document = Node.parse("cars:\n\u00A0\u00A0-\u00A0name:\u00A0red", "x.yaml");
        assertThat(document.get("cars").items().get(0).get("name").text()).isEqualTo("red");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.json", "x.GeoJSON"})
    void jsonMayBeginWithAComment(String name) {
        var document = Node.parse("// exported: today\n{\n\t\"a\": 1, \"b\": NaN}", name);
        assertThat(document.get("a").integer(0, 9)).isEqualTo(1);
        assertThatThrownBy(() -> document.get("b").number(0, 9))
                .hasMessageStartingWith(name + ":3: b: \"NaN\" is not a number");
    }

    @Test
    void aliasesAndMergesNest() {
        var document = Node.parse("""
                v: &v 50
                red: &red {limit: *v, name: red, car: &car {mass: 850}}
                blue: &blue {name: blue, <<: *red}
                same: *blue
                """, "x.yaml");
        assertThat(document.get("same").plain())
                .isEqualTo(Map.of("limit", "50", "name", "blue", "car", Map.of("mass", "850")));
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> Node.parse("[".repeat(5000), "x.yaml")).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void jsonWithAByteOrderMarkAndTabsReads(String encoding, @TempDir Path folder) throws IOException {
        var file = Files.writeString(
                folder.resolve("a.json"), "\uFEFF{\r\n\t\"name\": \"Zoë\"\r\n}", Charset.forName(encoding));
        assertThat(Node.read(file).get("name").text()).isEqualTo("Zoë");
    }
}
