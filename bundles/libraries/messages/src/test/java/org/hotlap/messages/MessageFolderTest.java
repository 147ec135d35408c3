package org.hotlap.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.hotlap.files.AtomicFile;
import org.hotlap.messages.ros.Autonoma;
import org.hotlap.messages.ros.Builtin;
import org.hotlap.messages.ros.Sensors;
import org.hotlap.messages.ros.Std;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageFolderTest {
    /** As dSPACE's later package has it: whole numbers for the brakes and the steering, and a field that is new. */
    private static final String INPUTS = """
            std_msgs/Header header
            uint8 gear_cmd
            uint8 enable 1
            uint16 brake_cmd_front
            uint16 brake_cmd_rear
            int16 steering_cmd
            uint8 throttle_cmd_count
            uint8 brake_cmd_count
            uint8 steering_cmd_count
            float32 throttle_cmd
            """;

    private static final Std.Header HEADER = new Std.Header(new Builtin.Time(7, 0), "");

    @TempDir
    Path folder;

    private <T> MessageType<T> type(Class<T> record, String text) {
        var usual = MessageType.of(record);
        AtomicFile.write(folder.resolve("src/" + usual.name() + ".msg"), text);
        return usual.laidOutAs(new MessageFolder(folder).find(usual.name()).orElseThrow());
    }

    @Test
    void aCommandIsWrittenInTheTeamsOrderAndTypes() {
        byte count = 5;
        var bytes = type(Autonoma.VehicleInputs.class, INPUTS)
                .encode(new Autonoma.VehicleInputs(
                        HEADER, 1, count, 0, 1500, 70_000, (byte) 0, count, -29.6f, count, (byte) 3));
        byte[] sent = new byte[bytes.remaining()];
        bytes.get(sent);
        assertThat(HexFormat.of().formatHex(sent))
                .isEqualTo("00010000" + "0700000000000000" + "0100000000" + "03" + "01" + "00" + "dc05" + "ffff"
                        + "e2ff" + "050505" + "000000" + "0000803f");
    }

    @Test
    void aStatusOfOneMemberIsItsNumberAndFieldsThatDoNotMatterMayGo() {
        AtomicFile.write(folder.resolve("src/autonoma_msgs/msg/Flag.msg"), "uint16 code");
        var type = type(Autonoma.RaceControl.class, "Flag veh_flag\nFlag track_flag\nbool rc_base_sync_check");
        var flags = type.decodeWhole(ByteBuffer.wrap(HexFormat.of().parseHex("00010000" + "1900" + "0900" + "01")));
        assertThat(flags)
                .extracting("trackFlag", "vehFlag", "rcBaseSyncCheck")
                .containsExactly((byte) 9, (byte) 25, true);
        assertThat(type.has("rc_base_sync_check")).isTrue();
        assertThatThrownBy(() ->
                        type.decodeWhole(ByteBuffer.wrap(HexFormat.of().parseHex("00010000" + "00".repeat(12)))))
                .hasMessageContaining("goes on");
    }

    @ParameterizedTest
    @CsvSource({
        "brake_cmd_rear, rear, brake_cmd or else brake_cmd_rear",
        "int16 steering_cmd, int8 steering_cmd, lacks steering_cmd",
        "uint8 gear, string gear, lacks gear_cmd"
    })
    void aLayoutThatCannotCarryACommandIsRefused(String from, String to, String complaint) {
        assertThatThrownBy(() -> type(Autonoma.VehicleInputs.class, INPUTS.replace(from, to)))
                .hasMessageContaining(complaint);
    }

    @Test
    void listsOfMessagesAndOfBytesComeThrough() {
        var usual = MessageType.of(Sensors.PointCloud2.class);
        var cloud = new Sensors.PointCloud2(
                HEADER,
                1,
                1,
                List.of(new Sensors.PointField("x", 4, (byte) 7, 1)),
                false,
                3,
                3,
                new byte[] {1, 2, 3},
                true);
        assertThat(usual.laidOutAs(Definition.known(usual.name()).orElseThrow()).decodeWhole(usual.encode(cloud)))
                .usingRecursiveComparison()
                .isEqualTo(cloud);
    }
}
