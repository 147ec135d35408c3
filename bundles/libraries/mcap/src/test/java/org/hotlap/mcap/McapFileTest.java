package org.hotlap.mcap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.hotlap.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class McapFileTest {
    private static final McapChannel SPEED =
            new McapChannel("/speed", new Schema("a/msg/B", "ros2msg", "string data"), "cdr", Map.of("k", "v"));
    private static final McapChannel RARE = new McapChannel("/rare", SPEED.schema(), "cdr", Map.of());

    @TempDir
    Path folder;

    /** Ten chunks of ten messages, a nanosecond apart, and one more message at the end. */
    private static byte[] sample(boolean finished) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var writer = new McapWriter(Channels.newChannel(bytes), "ros2", "test");
        writer.metadata("about", Map.of("driver", "é"));
        int speed = writer.add(SPEED);
        for (int i = 0; i < 100; i++) {
            writer.write(speed, i, StandardCharsets.UTF_8.encode("message " + i));
            if (i % 10 == 9) {
                writer.flush();
            }
        }
        writer.write(writer.add(RARE), 100, ByteBuffer.allocate(0));
        if (finished) {
            writer.finish();
        }
        return bytes.toByteArray();
    }

    private McapFile open(byte[] bytes) throws IOException {
        return McapFile.open(Files.write(folder.resolve("a.mcap"), bytes));
    }

    private static List<String> texts(McapFile file, long from) {
        return StreamSupport.stream(file.messages(SPEED::equals, from).spliterator(), false)
                .map(message -> StandardCharsets.UTF_8.decode(message.data()).toString())
                .toList();
    }

    @Test
    void whatIsWrittenIsReadBackFromAnyTime() throws IOException {
        try (var file = open(sample(true))) {
            assertThat(file.channels()).containsExactly(SPEED, RARE);
            assertThat(file.counts()).isEqualTo(Map.of("/speed", 100L, "/rare", 1L));
            assertThat(file.metadata("about")).isEqualTo(Map.of("driver", "é"));
            assertThat(file.endTime()).isEqualTo(100);
            assertThat(file.damage()).isEmpty();
            assertThat(texts(file, 98)).containsExactly("message 98", "message 99");
            assertThat(file.messages(RARE::equals, 0))
                    .extracting(McapMessage::logTime)
                    .containsExactly(100L);
        }
    }

    @Test
    void anUnfinishedFileHasAllThatWasFlushed() throws IOException {
        try (var file = open(sample(false))) {
            assertThat(file.counts()).isEqualTo(Map.of("/speed", 100L));
            assertThat(file.damage()).isPresent();
        }
    }

    @Test
    void aFileCutAnywhereGivesItsFirstMessagesOrSaysWhyNot() throws IOException {
        byte[] whole = sample(true);
        int opened = 0;
        for (int length = 0; length < whole.length; length += 7) {
            try (var file = open(Arrays.copyOf(whole, length))) {
                var texts = texts(file, 0);
                assertThat(texts)
                        .isEqualTo(IntStream.range(0, texts.size())
                                .mapToObj(i -> "message " + i)
                                .toList());
                assertThat(texts.size() == 100 || file.damage().isPresent()).isTrue();
                opened++;
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("a.mcap: ");
            }
        }
        assertThat(opened).isGreaterThan(whole.length / 10);
    }

    @Test
    void changedBytesNeverGiveAChangedMessageOrAnotherException() throws IOException {
        byte[] whole = sample(true);
        var random = new SplittableRandom(1);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            byte[] bytes = Arrays.copyOf(whole, round % 2 == 0 ? whole.length : whole.length - 1);
            for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? random.nextInt() : -1);
            }
            try (var file = open(bytes)) {
                assertThat(texts(file, 0)).allMatch(text -> text.matches("message \\d\\d?"));
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 1450);
    }

    @Test
    void aChunkThatClaimsGigabytesGetsNoMemory() {
        var chunk = new RecordBuffer()
                .u64(0)
                .u64(0)
                .u64(1L << 33)
                .u32(0)
                .text("zstd")
                .u64(1)
                .u8(0);
        assertThatThrownBy(() -> Chunk.unpack(new Fields(chunk.view()))).hasMessageContaining("past the limit");
    }

    @Test
    void anLz4MatchMayReachIntoTheBlockBefore() {
        var frame = new RecordBuffer().u32(0x184D2204).u8(0x40).u8(0x40).u8(0xC0);
        frame.u32(0x8000_0003).raw(StandardCharsets.UTF_8.encode("lap"));
        // No literals, then 4 + 15 + 2 bytes from three back; then one literal.
        frame.u32(6).u8(0x0F).u16(3).u8(2).u8(0x10).u8('!').u32(0);
        byte[] out = new byte[25];
        assertThat(Lz4Frame.unpack(frame.view(), out)).isEqualTo(25);
        assertThat(new String(out, StandardCharsets.UTF_8)).isEqualTo("lap".repeat(8) + "!");
        assertThatThrownBy(() -> Lz4Frame.unpack(frame.view(), new byte[10])).isInstanceOf(CorruptMcapException.class);
    }
}
