package org.hotlap.recorder.internal.writing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.replay.CarTopics;
import org.hotlap.replay.RecordedTick;
import org.hotlap.replay.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A disk that has stalled is a backlog that nobody takes from. */
class OverloadTest {
    private static final Sensor LIDAR = new Sensor("lidar", Sensor.Kind.LIDAR, Pose.ORIGIN, 0.01);
    private static final Sensor IMU = new Sensor("imu", Sensor.Kind.IMU, Pose.ORIGIN, 0.01);
    private static final int SWEEPS_THAT_FIT = 4;

    private final Backlog backlog = new Backlog(false);
    private Path file;
    private RecordingFiles parts;
    private CarJournal journal;

    @org.junit.jupiter.api.BeforeEach
    void open(@TempDir Path folder) {
        file = folder.resolve("a.mcap");
        parts = new RecordingFiles(
                file, Long.MAX_VALUE, Map.of("format", Recording.FORMAT, "cars", "red"), backlog::dropped);
        journal = new CarJournal(new CarTopics("red", "red"), List.of(LIDAR, IMU), backlog, parts);
        parts.open();
    }

    private void tick(long tick, Reading... readings) {
        journal.read(tick, new Readings((double) tick * Tick.PERIOD, List.of(readings)));
        journal.sent(tick, new Command(0, 0, 0, 1), new int[0]);
    }

    private List<RecordedTick> written() throws IOException, InterruptedException {
        for (var item : backlog.take(System.nanoTime()).orElseThrow()) {
            item.write();
        }
        parts.finish(false);
        var ticks = new ArrayList<RecordedTick>();
        try (var recording = Recording.open(file)) {
            assertThat(recording.shortfall()).get().asString().contains("dropped");
            recording.ticks(List.of("red"), ticks::add);
        }
        return ticks;
    }

    @Test
    void cloudsGoFirstAndAreCounted() throws IOException, InterruptedException {
        float[] points = new float[(int) (Backlog.MAX_SCAN_BYTES / SWEEPS_THAT_FIT / Float.BYTES)];
        var imu = new Imu(IMU, 0.1 + 0.2, new Vector(1, 2, 3), new Vector(4, 5, 6));
        for (int tick = 0; tick < SWEEPS_THAT_FIT + 2; tick++) {
            tick(tick, new Cloud(LIDAR, 0, points), imu);
        }
        assertThat(backlog.dropped()).isEqualTo(Map.of("scans", 2L, "ticks", 0L));
        var ticks = written();
        assertThat(ticks).extracting(RecordedTick::dropped).containsExactly(0, 0, 0, 0, 1, 1);
        assertThat(ticks.get(0).readings().latest(Imu.class)).contains(imu);
        assertThat(ticks).allMatch(tick -> tick.readings().latest(Imu.class).isPresent());
    }

    @Test
    void thenTicksGoAndTheCarStillNeverWaits() throws IOException, InterruptedException {
        for (int tick = 0; tick < Backlog.MAX_ITEMS + 7; tick++) {
            tick(tick);
        }
        assertThat(backlog.dropped()).containsEntry("ticks", 7L);
        assertThat(written()).hasSize(Backlog.MAX_ITEMS);
    }
}
