package org.hotlap.ros2.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hotlap.api.BadInputException;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Origin;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.dds.DdsNetwork;
import org.hotlap.dds.Qos;
import org.hotlap.files.Node;
import org.hotlap.vehicle.link.LinkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading the settings opens nothing, so none of this starts DDS. */
class SettingsTest {
    private static final List<Sensor> SENSORS = List.of(
            new Sensor("chassis", Sensor.Kind.CHASSIS, Pose.ORIGIN, 0.01),
            new Sensor("gnss-bottom", Sensor.Kind.GNSS, Pose.ORIGIN, 0.05),
            new Sensor("imu", Sensor.Kind.IMU, Pose.ORIGIN, 0.008),
            new Sensor("lidar", Sensor.Kind.LIDAR, Pose.ORIGIN, 0.05),
            new Sensor("truth", Sensor.Kind.TRUE_STATE, Pose.ORIGIN, 0.01));

    @Test
    void theLinkStaysOnThisComputerUnlessToldOtherwise() {
        assertThat(configure("use: ros2", true).network()).isEqualTo(new DdsNetwork(0, "lo"));
        assertThat(configure("{domain: 42, interface: enp3s0}", true).network())
                .isEqualTo(new DdsNetwork(42, "enp3s0"));
    }

    @Test
    void onlyTheFirstLinkCarriesTheChassisAndNoneCarriesTheTruth() {
        assertThat(configure("use: ros2", true).sensors())
                .extracting(Sensor::name)
                .containsExactly("chassis", "gnss-bottom", "imu", "lidar");
        assertThat(configure("topics: {lidar: off}", false).sensors())
                .extracting(Sensor::name)
                .containsExactly("gnss-bottom", "imu");
    }

    @Test
    void aTopicsOwnSettingsComeBeforeTheLinks() {
        var link = configure(
                "{qos: {depth: 3, reliability: best_effort}, topics: {gnss-bottom: rear/bestgnsspos,"
                        + " lidar: {name: /luminar_front/points, reliability: Reliable, durability: transient_local}}}",
                false);

        var topics = link.channels().stream()
                .flatMap(channel -> channel.publishers().stream())
                .map(publisher -> publisher.config().topic());

        assertThat(topics.map(topic -> Map.entry(topic.name(), topic.qos())))
                .containsExactly(
                        Map.entry("/rear/bestgnsspos", new Qos(false, false, 3)),
                        Map.entry("/rear/bestgnssvel", new Qos(false, false, 3)),
                        Map.entry("/novatel_top/rawimu", new Qos(false, false, 3)),
                        Map.entry("/luminar_front/points", new Qos(true, true, 3)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            domain: 233                              | domain: 233 is out of range
            interface: <eth0>                        | interface: "<eth0>" is not the name of a network interface
            dialect: awsin                           | Did you mean "awsim"
            topics: {lidr: /points}                  | Did you mean "lidar"
            topics: {lidar: /front-lidar/points}     | topics.lidar: "/front-lidar/points" is not the name of a ROS 2 topic
            topics: {lidar: /vehicle_data}           | both vehicle_data and lidar are on /vehicle_data
            topics: {vehicle_inputs: off}            | cannot do without this topic
            topics: {lidar: {type: image}}           | only one type
            topics: {lidar: {history: 1}}            | topics.lidar.history: no such key
            qos: {reliability: fast}                 | qos.reliability: "fast" is not known
            {dialect: novatel, topics: {imu: {type: rawimu}}} | "rawimu" is not known
            """)
    void whatCannotWorkIsRefusedByItsKey(String settings, String complaint) {
        assertThatThrownBy(() -> configure(settings, true))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("car.yaml:1: ")
                .hasMessageContaining(complaint);
    }

    private static Ros2Connection configure(String settings, boolean commands) {
        return (Ros2Connection) new Ros2Link()
                .configure(new LinkContext(
                        Node.parse(settings, "car.yaml"),
                        Path.of(""),
                        commands,
                        SENSORS,
                        new Origin(0, 0, 0),
                        name -> new Ros2Transport()));
    }
}
