package org.hotlap.vehicle.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.BadInputException;
import org.hotlap.api.driving.Command;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.files.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationFileTest {
    private static final Sensor CHASSIS = new Sensor("chassis", Sensor.Kind.CHASSIS, Pose.ORIGIN, 0.01);
    private static final Sensor GNSS = new Sensor("gnss-top", Sensor.Kind.GNSS, new Pose(-0.3, 0, 1.1, 0, 0, 0), 0.05);
    private static final Sensor CAMERA = new Sensor(
            "camera",
            Sensor.Kind.CAMERA,
            Pose.level(0.2, 0, 1),
            0.1,
            Optional.of(new Sensor.Lens(640, 320, 500, 500, 318, 161)));
    private static final List<Sensor> USUAL = List.of(CHASSIS, GNSS, CAMERA);

    @Test
    void whatTheFileLeavesOutStaysAsItWas() {
        assertThat(read("format: 1")).isEqualTo(Calibration.of(USUAL));
        assertThat(read("sensors: {Camera: {pitch_deg: 90}}").sensors().get(2))
                .isEqualTo(new Sensor(
                        "camera", Sensor.Kind.CAMERA, new Pose(0.2, 0, 0, 0, Math.PI / 2, 1), 0.1, CAMERA.lens()));
    }

    @Test
    void sensorsAreAddedAndRemovedByName() {
        var sensors = read("sensors: {gnss-top: off, camera: {size_px: [1000, 800], focal_px: [700, 710]},"
                        + " lidar-rear: {kind: lidar, position_m: [-1, 0, 0.5], yaw_deg: 180, rate_hz: 10}}")
                .sensors();

        assertThat(sensors).extracting(Sensor::name).containsExactly("chassis", "camera", "lidar-rear");
        assertThat(sensors.get(1).lens()).contains(new Sensor.Lens(1000, 800, 700, 710, 500, 400));
        assertThat(sensors.get(2))
                .isEqualTo(new Sensor("lidar-rear", Sensor.Kind.LIDAR, new Pose(-1, 0, 0.5, 0, 0, Math.PI), 0.1));
    }

    @Test
    void theStackSeesItsOwnCommandInTheFeedbackAndTheSurveysFrameInAFix() {
        var calibration = read("{steering: {zero_deg: 1, reversed: yes}, gnss_offset_m: [1, 2, -30]}");
        var zero = new Vector(0, 0, 0);

        double sent = calibration.toCar(new Command(Math.toRadians(3), 0, 0, 1)).steer();
        var seen = calibration.fromCar(new Readings(
                0,
                List.of(
                        new Chassis(CHASSIS, 0, sent, 0, 0, 1, 0),
                        new Gnss(GNSS, 0, new Vector(5, 5, 31), zero, Gnss.Solution.RTK_FIXED, 0.01))));

        assertThat(Math.toDegrees(sent)).isCloseTo(-2, within(1e-9));
        assertThat(Math.toDegrees(seen.latest(Chassis.class).orElseThrow().steer()))
                .isCloseTo(3, within(1e-9));
        assertThat(seen.latest(Gnss.class).orElseThrow().position()).isEqualTo(new Vector(6, 7, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 2                                              | Use a newer Hotlap
            steering: {zero_deg: 12}                               | steering.zero_deg: 12 is out of range
            sensors: {gnss-tpo: {yaw_deg: 1}}                      | Did you mean "gnss-top"
            sensors: {gnss-tpo: off}                               | Did you mean "gnss-top"
            sensors: {chassis: off}                                | has no calibration
            sensors: {gnss-top: {position_m: [300, 0, 1100]}}      | 300 is out of range
            sensors: {gnss-top: {position_m: [0,3, 0, 1,1]}}       | expected 3 numbers
            sensors: {gnss-top: {size_px: [640, 320]}}             | size_px: no such key
            sensors: {camera: {size_px: [1280, 640]}}              | "focal_px" is missing
            sensors: {camera: {centre_px: [700, 160]}}             | outside the image
            sensors: {lidar: {kind: lidar, rate_hz: 20}}           | "position_m" is missing
            sensors: {rear_lidar: {kind: lidar}}                   | as in lidar-front
            """)
    void aMistakeIsRefusedByItsKey(String text, String complaint) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("car7.yaml:1: ")
                .hasMessageContaining(complaint);
    }

    private static Calibration read(String text) {
        return CalibrationFile.read(Node.parse(text, "car7.yaml"), USUAL);
    }
}
