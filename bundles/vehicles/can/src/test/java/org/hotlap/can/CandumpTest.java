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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.vehicle.link.CanFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        assertThatThrownBy(() -> read(("(1.0) can0 514 [2] 11\n" + LOG).getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("bus.log:1: this is no frame");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(1.500000) can0 514#11AB R",
                "(1.500000000) can0 514#11.ab",
                " (1970-01-01 00:00:01.500000)  can0  514   [2]  11 AB",
                " (001.500000)  can0  RX - -  514   [2]  11 AB",
                " (001.500000)  can0  514   [2]  00010001 10101011",
                " (001.500000)  can0  514   [2]  AB`11",
                " (001.500000)  can0  514   [2]  AB`11      `.a`",
                " (001.500000)  can0  514   [2]  10101011`00010001",
                " (001.500000)  can0  514   {2}  11 AB   '.`'",
                " (001.500000) \u001b[1m\u001b[34m can0\u001b[0m  514   [2]  11 AB\u001b[0m",
                " (001.400000)  can0  20000004   [8]  00 04 00 00 00 00 00 00   ERRORFRAME\n\tcontroller-problem{rx-error-warning}\n(1.5) can0 514#11AB",
                "DROPCOUNT: dropped 1 CAN frame on 'can0' socket (total drops 1)\n (1.4)  can0  515  [12]  00 01 02 03 04 05 06 07 08 09 0A 0B\n(1.5) can0 514#11AB"
            })
    void everyFormGivesTheSameFrame(String text) throws IOException {
        assertThat(read((text + "\n").getBytes(StandardCharsets.UTF_8)))
                .containsExactly(new Candump.Entry(1.5, "can0", new CanFrame(0x514, false, 2, 0xAB11)));
    }

    @ParameterizedTest
    @CsvSource({"0.0 0.01 0.01 0.01 0.01, 0.04", "0.0 0.011 0.009 0.012 0.008, 0.04", "0.0 0.01 0.02 0.02 0.04, 0.04"})
    void timesBetweenFramesAreAddedUp(String stamps, double last) throws IOException {
        String log = Stream.of(stamps.split(" "))
                .map(stamp -> " (00" + stamp + ")  can0  514   [1]  11\n")
                .collect(Collectors.joining());
        assertThat(read(log.getBytes(StandardCharsets.UTF_8)).get(4).time()).isCloseTo(last, within(1e-9));
    }

    @Test
    void stampsThatMayBeEitherAreAskedAboutAndNoneAreNeeded() throws IOException {
        assertThatThrownBy(() -> read("(0.3) a 1#\n(0.1) a 1#\n(0.2) a 1#\n".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("--stamps");
        assertThat(read("  can0  514   [1]  11\n".getBytes(StandardCharsets.UTF_8))
                        .get(0)
                        .time())
                .isNaN();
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
