package org.hotlap.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.hotlap.files.Node;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileSchemaTest {
    /** The reader names its keys when it meets another. These are the mappings whose keys the schema lists by itself. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "noise: {zzz: 1}|/properties/noise",
                "latency_s: {zzz: 1}|/properties/latency_s",
                "believed: {zzz: 1}|/properties/believed/anyOf/1",
                "line: {zzz: 1}|/properties/line/anyOf/1",
                "rules: {zzz: 1}|/properties/rules/anyOf/1",
                "obstacles: [{zzz: 1}]|/properties/obstacles/items",
                "track: {zzz: 1}|/definitions/survey",
                "cars: [{name: a, zzz: 1}]|/definitions/entry"
            })
    void theSchemaHasTheKeysThatTheReaderKnows(String text, String pointer) {
        var installed = new DeclaredStrategies();
        var keys = ProfileSchema.of(installed)
                .at(pointer + "/properties")
                .propertyStream()
                .map(Map.Entry::getKey);
        assertThatThrownBy(() -> Profile.read(Node.parse(text, "x.yaml"), Path.of(""), Overrides.NONE, installed))
                .satisfies(refusal -> assertThat(keys)
                        .containsExactlyInAnyOrder(refusal.getMessage()
                                .replaceFirst(".*Known: (.*)\\.", "$1")
                                .split(", ", -1)));
    }
}
