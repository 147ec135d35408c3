package org.hotlap.itests.ros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.messages.MessageDialect;
import org.hotlap.ros2.internal.Ros2Transport;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.LinkCommand;
import org.hotlap.vehicle.link.StackEnd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The stack's end of the ros2 link, with a peer on Fast DDS in the place of a racing simulator and of a bus. */
@ExtendWith(InLoopback.class)
class ForeignPeerIT {
    /** GPS week 2300 began on 4 February 2024, 18 s before midnight UTC. */
    private static final Map<String, Object> AT_NOON =
            Map.of("nov_header.gps_week_number", 2300, "nov_header.gps_week_milliseconds", 43_218_000);

    private static final double NOON = 1_707_048_000;

    private final LinkRecorder stack = new LinkRecorder();

    @Test
    void theSimulatorsUnitsBecomeTheStacksAndBack() {
        try (var peer = new FastDdsPeer(MessageDialect.AWSIM, 0);
                var end = stack.openLink()) {
            reportsOfTheCar(peer);
            fixesAndHeading(peer);
            radarObjects(peer);
            commands(peer, end);
            whatRvizIsShown(peer, end);
            assertThat(stack.faults).isEmpty();
        }
    }

    @Test
    void canFramesCrossBothWays() {
        var port = new Ros2Transport()
                .configure(LinkRecorder.wiring("{domain: 7, topics: {to_can_bus: /to_bus}}", LinkRecorder.SENSORS));
        try (var peer = new FastDdsPeer(MessageDialect.AWSIM, 7);
                var bus = port.open(CanTransport.Side.STACK, stack, stack)) {
            peer.publish("/from_can_bus", "can_msgs/msg/Frame");
            peer.subscribe("/to_bus", "can_msgs/msg/Frame");
            peer.meet();
            stack.expectFault(
                    "malformed /from_can_bus", () -> peer.send("/from_can_bus", Map.of("id", 1300, "dlc", 9)));
            peer.send("/from_can_bus", Map.of("id", 1, "is_error", true));
            peer.send("/from_can_bus", Map.of("id", 2, "is_rtr", true));
            peer.send(
                    "/from_can_bus",
                    Map.of("id", 0x1ABCDEF0, "is_extended", true, "dlc", 2, "data", List.of(1, 255, 3, 4, 5, 6, 7, 8)));
            Polling.until("a frame", () -> !stack.frames.isEmpty());
            assertThat(stack.frames).containsExactly(new CanFrame(0x1ABCDEF0, true, 2, 0xFF01));

            var frame = peer.takeAfter("/to_bus", () -> bus.send(new CanFrame(1402, false, 3, 0x07FF21)));
            assertThat(Stream.of("id", "dlc", "data[0]", "data[1]", "data[2]", "data[3]")
                            .map(key -> frame.get(key).asInt()))
                    .containsExactly(1402, 3, 0x21, 0xFF, 0x07, 0);
        }
    }

    private void reportsOfTheCar(FastDdsPeer peer) {
        peer.publish("/vehicle_data", "autonoma_msgs/msg/VehicleData");
        peer.publish("/powertrain_data", "autonoma_msgs/msg/PowertrainData");
        peer.publish("/race_control", "autonoma_msgs/msg/RaceControl");
        var chassis = stack.receive(Chassis.class, () -> {
            peer.send("/powertrain_data", Map.of("current_gear", 3, "engine_rpm", 6000, "fuel_pressure", 400));
            peer.send(
                    "/vehicle_data",
                    Map.of(
                            "steering_wheel_angle",
                            -30,
                            "accel_pedal_output",
                            25,
                            "front_brake_pressure",
                            1000,
                            "rear_brake_pressure",
                            500,
                            "ws_front_left",
                            36,
                            "ws_rear_right",
                            72,
                            "sys_state",
                            255,
                            "rl_tire_pressure_gauge",
                            1900));
        });
        assertThat(new double[] {
                    Math.toDegrees(chassis.steer()),
                    chassis.throttle(),
                    chassis.brake(),
                    chassis.gear(),
                    chassis.engineSpeed()
                })
                .containsExactly(new double[] {-2, 0.25, 0.25, 3, 200 * Math.PI}, within(1e-6));
        var wheels = stack.latest(Wheels.class).orElseThrow();
        assertThat(new double[] {wheels.frontLeft(), wheels.frontRight(), wheels.rearRight()})
                .containsExactly(new double[] {10, 0, 20}, within(1e-6));
        assertThat(stack.states).containsOnly(255);
        assertThat(Polling.get("the condition", () -> stack.latest(Condition.class))
                        .levels())
                .containsExactly(
                        new Condition.Level(Gauge.FUEL_PRESSURE, 400),
                        new Condition.Level(Gauge.REAR_LEFT_PRESSURE, 190));

        var flags = stack.receive(
                RaceControl.class,
                () -> peer.send("/race_control", Map.of("track_flag", 37, "veh_flag", 36, "round_target_speed", 150)));
        assertThat(List.of(flags.trackFlag(), flags.vehicleFlag())).containsExactly(37, 36);
        assertThat(flags.roundSpeed()).isCloseTo(67.056, within(1e-6));
        assertThat(stack.counters)
                .as("a heartbeat that the simulator leaves at zero")
                .isEmpty();
    }

    /** At 36.27° and 580 m up, a thousandth of a degree is 110.97 m of latitude and 89.86 m of longitude. */
    private void fixesAndHeading(FastDdsPeer peer) {
        peer.publish("/novatel_top/bestpos", "novatel_oem7_msgs/msg/BESTPOS");
        peer.publish("/novatel_top/bestvel", "novatel_oem7_msgs/msg/BESTVEL");
        peer.publish("/novatel_top/heading2", "novatel_oem7_msgs/msg/HEADING2");
        var fix = stack.receive(Gnss.class, () -> {
            peer.send(
                    "/novatel_top/bestpos",
                    atNoon(Map.of(
                            "pos_type.type",
                            50,
                            "lat",
                            36.271,
                            "lon",
                            -115.011,
                            "hgt",
                            609,
                            "undulation",
                            -27,
                            "lat_stdev",
                            0.01,
                            "lon_stdev",
                            0.02)));
            peer.send(
                    "/novatel_top/bestvel",
                    atNoon(Map.of("vel_type.type", 50, "hor_speed", 60, "trk_gnd", -90, "ver_speed", 1)));
        });
        assertThat(fix.solution()).isEqualTo(Gnss.Solution.RTK_FIXED);
        assertThat(fix.time()).isEqualTo(NOON);
        assertThat(fix.positionError()).isCloseTo(0.02, within(1e-6));
        assertThat(components(fix.position())).containsExactly(new double[] {-89.86, 110.97, 2}, within(0.01));
        assertThat(components(fix.velocity())).containsExactly(new double[] {-60, 0, 1}, within(1e-6));

        var heading = stack.receive(
                Heading.class,
                () -> peer.send("/novatel_top/heading2", atNoon(Map.of("pos_type.type", 50, "heading", 350))));
        assertThat(Math.toDegrees(heading.yaw())).isCloseTo(100, within(1e-4));
    }

    /** The car does 60 m/s, and closes on the object at 5. */
    private void radarObjects(FastDdsPeer peer) {
        peer.publishBestEffort("/radar_front/tracks", "radar_msgs/msg/RadarTracks");
        var objects = stack.receive(
                ObjectList.class,
                () -> peer.send(
                        "/radar_front/tracks",
                        Map.of(
                                "header.stamp.sec",
                                (int) NOON,
                                "tracks",
                                List.of(Map.of("position.x", 80, "position.y", 2, "velocity.x", -5)))));
        var echo = objects.objects().get(0);
        assertThat(components(echo.centre())).containsExactly(80, 2, 0);
        assertThat(echo.motion().orElseThrow().velocity().x()).isCloseTo(55, within(1e-6));
        assertThat(echo.covariance().yy()).isPositive();
    }

    private static void commands(FastDdsPeer peer, StackEnd end) {
        peer.subscribe("/vehicle_inputs", "autonoma_msgs/msg/VehicleInputs");
        peer.subscribe("/to_raptor", "autonoma_msgs/msg/ToRaptor");
        Runnable send = () -> end.send(
                new LinkCommand(13, new Command(Math.toRadians(3), 0.4, 0.5, 6), 8, 9, 25, new Vector(0, 0, 0)));
        assertThat(numbers(
                        peer.takeAfter("/vehicle_inputs", send),
                        "steering_cmd",
                        "throttle_cmd",
                        "brake_cmd",
                        "steering_cmd_count",
                        "gear_cmd"))
                .as("with the gear one step up from the third")
                .containsExactly(new double[] {45, 40, 3000, 5, 4}, within(1e-4));
        assertThat(numbers(
                        peer.takeAfter("/to_raptor", send),
                        "ct_state",
                        "track_cond_ack",
                        "veh_sig_ack",
                        "rolling_counter"))
                .containsExactly(8, 9, 25, 5);
    }

    private static void whatRvizIsShown(FastDdsPeer peer, StackEnd end) {
        peer.subscribe("/hotlap/odometry", "nav_msgs/msg/Odometry");
        peer.subscribe("/hotlap/plan", "nav_msgs/msg/Path");
        peer.subscribe("/hotlap/opponents", "visualization_msgs/msg/MarkerArray");
        peer.subscribe("/tf", "tf2_msgs/msg/TFMessage");
        Runnable show = () -> end.show(
                new CarState(1, Pose.level(10, 20, Math.PI), 50, 0, 0.2, 0, 0, 0.1),
                Optional.of(
                        new Plan(List.of(new Waypoint(1, 10, 20, 0, 0, 50, 0), new Waypoint(2, 60, 21, 0, 0, 50, 0)))),
                List.of(new Opponent(7, 40, 22, 0, 50, 0, 0, 0, Covariance.round(1))));
        assertThat(numbers(
                        peer.takeAfter("/hotlap/odometry", show),
                        "pose.pose.position.y",
                        "pose.pose.orientation.z",
                        "twist.twist.linear.x"))
                .containsExactly(20, 1, 50);
        assertThat(numbers(peer.takeAfter("/hotlap/plan", show), "poses[1].pose.position.x"))
                .containsExactly(60);
        assertThat(numbers(peer.takeAfter("/hotlap/opponents", show), "markers[0].id", "markers[0].pose.position.x"))
                .containsExactly(7, 40);
        assertThat(peer.takeAfter("/tf", show)
                        .get("transforms[0].child_frame_id")
                        .asText())
                .isEqualTo("base_link");
    }

    private static Map<String, Object> atNoon(Map<String, Object> fields) {
        var all = new HashMap<>(fields);
        all.putAll(AT_NOON);
        return all;
    }

    private static double[] numbers(JsonNode message, String... paths) {
        return Stream.of(paths)
                .mapToDouble(path -> message.get(path).asDouble())
                .toArray();
    }

    private static double[] components(Vector vector) {
        return new double[] {vector.x(), vector.y(), vector.z()};
    }
}
