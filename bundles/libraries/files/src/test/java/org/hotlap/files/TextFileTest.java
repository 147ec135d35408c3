package org.hotlap.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void textReadsTheSameInEachEncodingThatEditorsWrite(String encoding) throws IOException {
        for (String text : List.of(
                "name: Müller\n",
                "x;y;Banking [°]\n1;2;3\n",
                "name: Autódromo José Carlos Pace",
                "1\u00a0000",
                "name: é",
                "m/s² °C µ",
                "plain",
                "")) {
            var file = Files.write(folder.resolve("text"), text.getBytes(Charset.forName(encoding)));

            assertThat(TextFile.read(file, 1)).isEqualTo(text);
            try (var reader = TextFile.open(file)) {
                assertThat(reader.lines())
                        .containsExactlyElementsOf(text.lines().toList());
            }
        }
    }

    @Test
    void aByteOrderMarkIsDropped() throws IOException {
        assertThat(TextFile.read(Files.writeString(folder.resolve("marked"), "\uFEFFx,y"), 1))
                .isEqualTo("x,y");
    }
}
