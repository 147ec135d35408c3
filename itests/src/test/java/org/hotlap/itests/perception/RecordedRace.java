package org.hotlap.itests.perception;

import java.nio.file.Path;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.SharedHotlap;

/** A race's recording, in which the car {@code ours} has a LiDAR, and the trace that stands for the others' RTK logs. */
record RecordedRace(Path recording, Path log) {
    /** Three cars round ours, at other speeds, on Las Vegas. The LiDAR is silenced after so many seconds. */
    static RecordedRace of(Path folder, int seed, double seconds, String detectors) {
        var race = new RecordedRace(folder.resolve(seed + ".mcap"), folder.resolve(seed + ".csv"));
        var profile = folder.resolve(seed + ".yaml");
        AtomicFile.write(profile, """
                track: lvms
                laps: 1
                seed: %d
                cars:
                  - {name: first, speed_limit_mps: 33}
                  - {name: second, speed_limit_mps: 30}
                  - {name: ours, speed_limit_mps: 31, detectors: [%s]}
                  - {name: last, speed_limit_mps: 29}
                events:
                  - {at_s: %s, car: ours, fault: lidar-loss}
                  - {at_s: %3$s, operator: stop}
                """.formatted(seed, detectors, seconds));
        SharedHotlap.json("race", profile, "--record", race.recording, "--trace", race.log);
        return race;
    }
}
