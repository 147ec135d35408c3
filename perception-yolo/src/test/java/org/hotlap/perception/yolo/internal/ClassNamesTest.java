package org.hotlap.perception.yolo.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassNamesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{0: 'race car', 1: \"it's: 2, a\"}",
                "{1: 'it\\'s: 2, a', 0: 'race car'}",
                "{\"0\": \"race car\", \"1\": \"it's: 2, a\"}",
                "['race car', \"it's: 2, a\"]"
            })
    void everySpellingGivesTheSameNames(String literal) {
        assertThat(ClassNames.parse(literal)).containsExactly("race car", "it's: 2, a");
    }
}
