package org.hotlap.pitwall.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PacketTest {
    private static final SharedKey KEY = SharedKey.of("k".repeat(32), "test");
    private static final Packet STOP =
            new Packet(Packet.Type.ORDER, 1, 2, 3, "{\"number\":1,\"order\":{\"car\":\"red\",\"action\":\"stop\"}}");

    @Test
    void onlyTheSameKeyOpensAPacket() throws Packet.Unreadable {
        byte[] sealed = STOP.seal(KEY).orElseThrow();
        assertThat(Packet.open(sealed, KEY)).isEqualTo(STOP);
        assertThatThrownBy(() -> Packet.open(sealed, SharedKey.random())).hasMessageContaining("another key");
    }

    @Test
    void anyChangeOrCutIsRefused() {
        byte[] sealed = STOP.seal(KEY).orElseThrow();
        for (int i = 0; i < sealed.length; i++) {
            byte[] changed = sealed.clone();
            changed[i] ^= 1;
            byte[] cut = Arrays.copyOf(sealed, i);
            assertThatThrownBy(() -> Packet.open(changed, KEY)).isInstanceOf(Packet.Unreadable.class);
            assertThatThrownBy(() -> Packet.open(cut, KEY)).isInstanceOf(Packet.Unreadable.class);
        }
    }

    @Test
    void nonsenseThatIsRightlySignedGivesAnOrderOrAClearRefusal() {
        byte[] sealed = STOP.seal(KEY).orElseThrow();
        var random = new SplittableRandom(1);
        int length = sealed.length - SharedKey.TAG_BYTES;
        int refused = 0;
        for (int round = 0; round < 5000; round++) {
            byte[] bytes = sealed.clone();
            bytes[random.nextInt(length)] = (byte) random.nextInt();
            System.arraycopy(KEY.tag(bytes, length), 0, bytes, length, SharedKey.TAG_BYTES);
            try {
                assertThat(Packet.open(bytes, KEY)
                                .body(RadioOrder.Numbered.class)
                                .order()
                                .car())
                        .isNotNull();
            } catch (Packet.Unreadable e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 4900);
    }

    @Test
    void aPacketCannotUnpackToMegabytes() {
        byte[] bomb = new Packet(Packet.Type.TELEMETRY, 1, 2, 3, " ".repeat(1_000_000))
                .seal(KEY)
                .orElseThrow();
        assertThatThrownBy(() -> Packet.open(bomb, KEY)).hasMessageContaining("too long");
    }
}
