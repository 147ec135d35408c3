package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.hotlap.files.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code hotlap doctor} against {@code hotlap sim} on DDS. Rates are left unchecked, since a busy machine changes them. */
class DoctorIT {
    @Test
    void eachMistakeInAProfileIsNamedWithItsRemedy(@TempDir Path folder) {
        String keys = "link: [{use: can, dbc: \"" + PeerRehearsal.FOLDER.resolve("rehearsal.dbc")
                + "\", bus: ros2, emulate: awsim-oval},"
                + " {use: ros2, topics: {heading: {reliability: best_effort}, imu: /novatel_top/rawimux}}]\n";
        LinkRehearsal.play(folder, keys, rehearsal -> {
            rehearsal.sim().await("waits for a stack");
            AtomicFile.write(
                    rehearsal.profile,
                    keys.replace(
                                    "heading: {reliability: best_effort}, imu: /novatel_top/rawimux",
                                    "imu: {type: imu}, gnss-top: /gps/bestpos")
                            .replace("use: ros2,", "use: ros2, dialect: novatel,"));
            var run = rehearsal.start(Map.of(), "doctor", "--seconds", 3).finish();
            var remedies = new HashMap<String, String>();
            run.json()
                    .path("findings")
                    .forEach(found -> remedies.put(
                            found.path("name").asText(), found.path("remedy").asText()));
            assertThat(run.status()).isEqualTo(1);
            assertThat(remedies.get("/gps/bestpos")).contains("nothing publishes it", "/novatel_top/bestpos");
            assertThat(remedies.get("/novatel_top/heading2")).contains("best_effort");
            assertThat(remedies.get("/novatel_bottom/bestpos")).contains("do not fit the layout");
            assertThat(remedies.get("marelli_rc_base_sync_check")).contains("race_control_heard: none");
            assertThat(remedies).containsEntry("wheel_speed_FL", "").doesNotContainKey("/lidar/points");
            return run;
        });
    }
}
