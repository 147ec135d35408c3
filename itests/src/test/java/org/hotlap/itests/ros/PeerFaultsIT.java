package org.hotlap.itests.ros;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hotlap.api.sensing.Heading;
import org.hotlap.link.LinkSet;
import org.hotlap.link.LinkedCar;
import org.hotlap.link.StackLinks;
import org.hotlap.messages.MessageDialect;
import org.hotlap.ros2.internal.Ros2Link;
import org.hotlap.vehicle.LinkHealth;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.calibration.Calibration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What the stack's end of the ros2 link makes of a peer on Fast DDS that misbehaves. */
@ExtendWith(InLoopback.class)
class PeerFaultsIT {
    private final LinkRecorder stack = new LinkRecorder();

    @Test
    void malformedMessagesAndARestartAreNamed() {
        try (var end = stack.openLink()) {
            try (var peer = new FastDdsPeer(MessageDialect.NOVATEL, 0)) {
                peer.publish("/vehicle_data", "autonoma_msgs/msg/VehicleData");
                peer.publish("/novatel_top/bestpos", "novatel_oem7_msgs/msg/BESTPOS");
                peer.publishBestEffort("/race_control", "autonoma_msgs/msg/RaceControl");
                stack.expectFault(
                        "malformed /vehicle_data: it ends before",
                        () -> peer.sendCutShort("/vehicle_data", Map.of(), 8));
                stack.expectFault(
                        "malformed /vehicle_data: a wheel's speed is NaN",
                        () -> peer.send("/vehicle_data", Map.of("ws_rear_left", Double.NaN)));
                // The longer header shifts the fields by four bytes, or by none if a double's padding takes that up.
                Map.of("", "its solution status", "gnss", "it goes on after")
                        .forEach((frame, cause) -> stack.expectFault(
                                "malformed /novatel_top/bestpos: " + cause,
                                () -> peer.send(
                                        "/novatel_top/bestpos",
                                        Map.of(
                                                "header.frame_id",
                                                frame,
                                                "nov_header.idle_time",
                                                40.5,
                                                "pos_type.type",
                                                50))));
                stack.expectFault("broken /race_control: its publisher offers less", end::poll);
                assertThat(stack.readings).isEmpty();
            }
            try (var reborn = new FastDdsPeer(MessageDialect.AWSIM, 0)) {
                reborn.publish("/vehicle_data", "autonoma_msgs/msg/VehicleData");
                Polling.repeat(() -> reborn.send("/vehicle_data", Map.of()), () -> !stack.readings.isEmpty());
                assertThat(stack.faults).containsOnlyOnce("restarted /vehicle_data");
            }
        }
    }

    /** With the checks that stand behind the link. The host's clock stands still, so only the stamps say what is late. */
    @Test
    void aLateMessageIsNamedAndNotUsed() {
        var link = new Ros2Link().configure(LinkRecorder.wiring("{use: ros2}", LinkRecorder.SENSORS));
        try (var peer = new FastDdsPeer(MessageDialect.AWSIM, 0);
                var links = new StackLinks(new LinkSet(List.of(link), Calibration.of(LinkRecorder.SENSORS)), () -> 5)) {
            var car = new LinkedCar(links, true);
            car.listenTo(Set.copyOf(LinkRecorder.SENSORS));
            peer.publish("/race_control", "autonoma_msgs/msg/RaceControl");
            peer.publish("/novatel_top/heading2", "novatel_oem7_msgs/msg/HEADING2");
            Polling.repeat(
                    () -> peer.send("/race_control", Map.of("header.stamp.sec", 1000)),
                    () -> car.read().latest(RaceControl.class).isPresent());

            Polling.repeat(
                    () -> peer.send("/novatel_top/heading2", Map.of("header.stamp.sec", 999, "pos_type.type", 50)),
                    () -> {
                        var readings = car.read();
                        assertThat(readings.latest(Heading.class)).isEmpty();
                        return readings.latest(LinkHealth.class)
                                .orElseThrow()
                                .warnings()
                                .contains("heading arrives too late to be used");
                    });
            Polling.repeat(
                    () -> peer.send("/novatel_top/heading2", Map.of("header.stamp.sec", 1000, "pos_type.type", 50)),
                    () -> car.read().latest(Heading.class).isPresent());
        }
    }
}
