package org.hotlap.can;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.vehicle.link.CanFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CandumpTest {
    private static final List<CanFrame> FRAMES = List.of(
            new CanFrame(0x514, false, 2, 0x2211), new CanFrame(0x514, true, 1, 0xAB), new CanFrame(7, false, 0, 0));

    private static final String LOG = """
            (1700000000.000100) can0 514#1122
            (1700000000.000200) can0 123#R
            (1700000000.000300) can0 20000004#0004000000000000
            (1700000000.000400) can0 321##1112233
            (1700000000.010100) can1 00000514#ab R

            (1700000000.020100) can0 007#
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, LF", "UTF-8, CRLF", "UTF-8, CR", "UTF-16, CRLF"})
    void aLogGivesItsDataFramesHoweverItWasSaved(String charset, String ending) throws IOException {
        String text = LOG.replace("\n", ending.replace("CR", "\r").replace("LF", "\n"));
        var entries = read(text.getBytes(Charset.forName(charset)));
        assertThat(entries).extracting(Candump.Entry::frame).isEqualTo(FRAMES);
        assertThat(entries.get(1).time() - entries.get(0).time()).isCloseTo(0.01, within(1e-6));
        assertThat(entries.get(1).channel()).isEqualTo("can1");
    }

    @Test
    void theScreenFormatReadsTheSame() throws IOException {
        var entries = read("""
                 (000.000100)  can0  514   [2]  11 22
                 (000.000200)  can0  123   [0]  remote request
                 (000.010100)  can1  00000514   [1]  AB                        '.'
                 (000.020100)  can0  007   [0]
                """.getBytes(StandardCharsets.UTF_8));
        assertThat(entries).extracting(Candump.Entry::frame).isEqualTo(FRAMES);
    }

    @Test
    void aLastLineThatWasCutShortIsPassedOverAndAnyOtherIsNamed() throws IOException {
        assertThat(read((LOG + "(1700000000.03").getBytes(StandardCharsets.UTF_8)))
                .hasSize(3);
        assertThatThrownBy(() -> read(("can0 514 [2] 11 22\n" + LOG).getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("bus.log:1: this is no frame with a time");
    }

    private List<Candump.Entry> read(byte[] bytes) throws IOException {
        try (var log = new Candump(Files.write(folder.resolve("bus.log"), bytes))) {
            return Stream.generate(log::next)
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
        }
    }
}
