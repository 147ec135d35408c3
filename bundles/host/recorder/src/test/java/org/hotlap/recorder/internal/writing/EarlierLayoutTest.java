package org.hotlap.recorder.internal.writing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.replay.CarTopics;
import org.hotlap.replay.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlierLayoutTest {
    record SensorWithoutLens(String name, Sensor.Kind kind, Pose mount, double period) {}

    record EarlierCalibration(List<SensorWithoutLens> sensors) {}

    @Test
    void sensorsAreReadInTheLayoutThatTheFileDeclares(@TempDir Path folder) throws IOException {
        var file = folder.resolve("a.mcap");
        try (var files = new RecordingFiles(file, Long.MAX_VALUE, Map.of("format", Recording.FORMAT), Map::of)) {
            files.open();
            files.write(
                    new CarTopics("red", "red").topic("calibration", EarlierCalibration.class),
                    0,
                    new EarlierCalibration(List.of(new SensorWithoutLens("imu", Sensor.Kind.IMU, Pose.ORIGIN, 0.01))));
            files.finish(false);
        }
        try (var recording = Recording.open(file)) {
            assertThat(recording.sensors("red")).containsExactly(new Sensor("imu", Sensor.Kind.IMU, Pose.ORIGIN, 0.01));
        }
    }
}
