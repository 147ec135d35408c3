package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.hotlap.can.dbc.Dbc;
import org.hotlap.can.dbc.DbcMessage;
import org.hotlap.can.dbc.DbcSignal;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.hotlap.vehicle.link.CanFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The DBC reader and the codec against python3-canmatrix. */
class CanmatrixIT {
    private static final int FRAMES_PER_MESSAGE = 60;

    @TempDir
    Path folder;

    @Test
    void theRealDbc() {
        var messages = compare(TestData.file("can/CAN1-INDY-V14.dbc"));
        assertThat(messages).hasSize(47);
        assertThat(messages.stream()
                        .mapToInt(message -> message.signals().size())
                        .sum())
                .isEqualTo(179);
    }

    @Test
    void theProjectsOwnDbc() {
        assertThat(compare(Hotlap.CHECKOUT.resolve("profiles/link/rehearsal.dbc")))
                .anyMatch(DbcMessage::extended);
    }

    @Test
    void randomLayoutsOfEveryKind() {
        var file = folder.resolve("random.dbc");
        AtomicFile.write(file, randomDbc(new Random(1)));
        var signals = compare(file).stream()
                .flatMap(message -> message.signals().stream())
                .toList();
        assertThat(signals).extracting(DbcSignal::type).contains(DbcSignal.Type.values());
        assertThat(signals)
                .anyMatch(signal -> signal.page().isPresent() && signal.bits().bigEndian());
        assertThat(signals)
                .anyMatch(signal -> signal.page()
                        .filter(page -> page.selector().equals("inner"))
                        .isPresent());
    }

    private static List<DbcMessage> compare(Path file) {
        String python = System.getenv("HOTLAP_CANMATRIX");
        assumeTrue(python != null, "HOTLAP_CANMATRIX is not set; ./run-tests sets it");
        var script = Hotlap.CHECKOUT.resolve("itests/src/test/python/canmatrix_peer/frames.py");
        var peer = Hotlap.run(
                new ProcessBuilder(python, script.toString(), file.toString(), String.valueOf(FRAMES_PER_MESSAGE)));
        assertThat(peer.status()).as(peer.err()).isZero();
        var dbc = Dbc.read(file);
        var samples = peer.json();
        assertThat(samples).hasSize(FRAMES_PER_MESSAGE * dbc.messages().size());
        for (var sample : samples) {
            var frame = frame(sample, "data");
            var message = dbc.message(frame).orElseThrow();
            assertThat(message.name()).isEqualTo(sample.path("name").asText());
            var theirs = new HashMap<String, Double>();
            sample.path("values")
                    .properties()
                    .forEach(
                            value -> theirs.put(value.getKey(), value.getValue().asDouble()));
            var ours = message.decode(frame.data());
            assertThat(ours.keySet()).as("%s", sample).isEqualTo(theirs.keySet());
            theirs.forEach((name, value) -> assertThat(ours.get(name))
                    .as("%s in %s", name, sample)
                    .isCloseTo(value, within(1e-12 * (100 + Math.abs(value)))));
            assertThat(message.encode(theirs)).as("%s", sample).isEqualTo(frame(sample, "encoded"));
        }
        return dbc.messages();
    }

    private static CanFrame frame(JsonNode sample, String key) {
        byte[] bytes = HexFormat.of().parseHex(sample.path(key).asText());
        return CanFrame.of(sample.path("id").asInt(), sample.path("extended").asBoolean(), bytes.length, bytes);
    }

    /** Half of the messages are big-endian, a third are extended, and a quarter are multiplexed. */
    private static String randomDbc(Random random) {
        var text = new StringBuilder("VERSION \"\"\n\nBU_: X\n");
        for (int id = 1; id <= 48; id++) {
            int bytes = 1 + random.nextInt(8);
            boolean big = id % 2 == 0;
            boolean multiplexed = id % 8 < 2;
            text.append("\nBO_ ")
                    .append(id % 3 == 0 ? (1L << 31) + id * 1_000_003L : id)
                    .append(" M" + id + ": " + bytes + " X\n");
            text.append(multiplexed ? signal("page M", 0, 2, big, "+ (1,0)") : "");
            for (int page = 0; page < (multiplexed ? 4 : 1); page++) {
                for (int at = multiplexed ? 2 : 0, length; at < 8 * bytes; at += length + random.nextInt(2)) {
                    length = 1 + random.nextInt(Math.min(33, 8 * bytes - at));
                    String scale = List.of("(1,0)", "(0.1,-40)", "(-0.25,3)", "(1e-07,0)")
                            .get(random.nextInt(4));
                    String name = "s" + page + "_" + at + (multiplexed ? " m" + page : "");
                    text.append(signal(name, at, length, big, (random.nextBoolean() ? "+ " : "- ") + scale));
                }
            }
        }
        return text + """

                BO_ 100 Floats: 8 X
                 SG_ little : 0|32@1- (1,0) [0|0] "" X
                 SG_ big : 39|32@0- (1,0) [0|0] "" X

                BO_ 101 Double: 8 X
                 SG_ wide : 0|64@1- (1,0) [0|0] "" X

                BO_ 102 Nested: 2 X
                 SG_ outer M : 0|1@1+ (1,0) [0|0] "" X
                 SG_ plain m0 : 8|8@1+ (1,0) [0|0] "" X
                 SG_ inner m1M : 1|2@1+ (1,0) [0|0] "" X
                 SG_ low m0 : 8|8@1- (1,0) [0|0] "" X
                 SG_ high m2 : 4|12@1+ (2,0) [0|0] "" X

                SIG_VALTYPE_ 100 little : 1;
                SIG_VALTYPE_ 100 big : 1;
                SIG_VALTYPE_ 101 wide : 2;
                SG_MUL_VAL_ 102 plain outer 0-0;
                SG_MUL_VAL_ 102 inner outer 1-1;
                SG_MUL_VAL_ 102 low inner 0-1;
                SG_MUL_VAL_ 102 high inner 2-3;
                """;
    }

    /** {@code at} counts along the frame in the signal's own order. */
    private static String signal(String name, int at, int length, boolean big, String kind) {
        int start = big ? at / 8 * 8 + 7 - at % 8 : at;
        return " SG_ " + name + " : " + start + "|" + length + "@" + (big ? 0 : 1) + kind + " [0|0] \"\" X\n";
    }
}
