package org.hotlap.process.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.junit.jupiter.api.Test;

class WireTest {
    private static final String SCHEMA = Schema.CURRENT.text();
    private static final Sensor SENSOR = new Sensor("résumé", Sensor.Kind.HEADING, Pose.ORIGIN, 0.05);

    private record Unknown(Sensor sensor, double time) implements Reading {}

    @Test
    void aCommandIsItsNumbersInOrder() throws IOException {
        var expected = ByteBuffer.allocate(34).order(ByteOrder.LITTLE_ENDIAN);
        expected.putDouble(0.1)
                .putDouble(0.5)
                .putDouble(0)
                .putLong(4)
                .put((byte) 0)
                .put((byte) 0);

        assertThat(encoded(new PeerSchema(), new Command(0.1, 0.5, 0, 4))).isEqualTo(expected.flip());
    }

    @Test
    void readingsThatThePeerDoesNotKnowAreLeftOut() throws IOException {
        var heading = new Heading(SENSOR, 1, 0.3, 0.01);
        var readings = new Readings(1, List.of(new Unknown(SENSOR, 1), heading, new Wheels(SENSOR, 1, 5, 5, 5, 5)));
        var earlier = new PeerSchema(SCHEMA.replaceFirst("(?m)^(union Reading .*) Wheels .*$", "$1"));

        var received = new MessageReader(earlier).begin(encoded(earlier, readings));

        assertThat(received.read(Readings.class).fresh()).containsExactly(heading);
    }

    @Test
    void aPeerFromBeforeARecordGrewGetsAndGivesItsEarlierForm() throws IOException {
        var earlier = new PeerSchema(SCHEMA.replace(" engine_off:bool push_to_pass:bool", ""));

        var message = encoded(earlier, new Command(0.1, 0.5, 0, 4, true));

        assertThat(message.remaining()).isEqualTo(32);
        assertThat(new MessageReader(earlier).begin(message).read(Command.class))
                .isEqualTo(new Command(0.1, 0.5, 0, 4));
    }

    @Test
    void aPeerFromALaterReleaseIsRefusedByWhatDiffers() {
        assertThatThrownBy(() -> new PeerSchema(SCHEMA.replace(
                        "engine_off:bool push_to_pass:bool", "engine_off:bool push_to_pass:bool drs:bool")))
                .hasMessageContaining("\"record Command\" differs");
        assertThatThrownBy(() -> new PeerSchema(SCHEMA.replace("format 1", "format 12")))
                .hasMessageContaining("\"format 12\" differs");
    }

    @Test
    void aGripMapThatRepeatsIsTheSameObject() throws IOException {
        var reader = new MessageReader(new PeerSchema());
        var warm = Estimate.AS_FILED;
        var cold = new Estimate(warm.car(), warm.grip(), 0.7);

        var first = reader.begin(encoded(new PeerSchema(), cold)).read(Estimate.class);
        var second = reader.begin(encoded(new PeerSchema(), warm)).read(Estimate.class);

        assertThat(second.warmth()).isEqualTo(1);
        assertThat(second.grip()).isSameAs(first.grip());
    }

    @Test
    void aMessageThatIsCutShortOrClaimsAHugeListIsRefused() throws IOException {
        var reader = new MessageReader(new PeerSchema());
        var whole = encoded(new PeerSchema(), new Plan(List.of(new Waypoint(0, 1, 2, 3, 4, 5, 6))));

        for (int size = 0; size < whole.limit(); size++) {
            var part = whole.slice(0, size).order(ByteOrder.LITTLE_ENDIAN);
            assertThatThrownBy(() -> reader.begin(part).read(Plan.class)).isInstanceOf(ProtocolException.class);
        }
        assertThatThrownBy(() -> reader.begin(whole.putLong(0, 1L << 40)).read(Plan.class))
                .hasMessage("sent something that is no Plan");
    }

    private static ByteBuffer encoded(PeerSchema peer, Record value) throws IOException {
        return new MessageWriter(peer, null)
                .write(value)
                .finish()
                .position(MessageWriter.HEADER_BYTES)
                .slice()
                .order(ByteOrder.LITTLE_ENDIAN);
    }
}
