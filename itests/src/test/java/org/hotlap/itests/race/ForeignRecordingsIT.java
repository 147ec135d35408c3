package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.hotlap.mcap.McapFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recordings that ROS 2's own tools made. */
class ForeignRecordingsIT {
    @ParameterizedTest
    @CsvSource({
        "cdr_test_0, /test_topic, 3, 7",
        "rewriter_b_0, a_empty, 25, 75",
        "test_bag_for_seek_0, topic1, 5, 5",
        "only_topics, /rosout, 0, 7",
        "bag_with_topics_and_service_events, /test_service1/_service_event, 4, 10",
        "talker, /rosout, 10, 20"
    })
    void everyMessageIsFound(String name, String topic, long onTopic, int inAll) {
        try (var file = McapFile.open(TestData.file("mcap/" + name + ".mcap"))) {
            assertThat(file.counts()).containsEntry(topic, onTopic);
            assertThat(file.messages(channel -> true, 0)).hasSize(inAll);
        }
    }

    @Test
    void aTopicIsExportedByItsOwnDefinition(@TempDir Path folder) throws IOException {
        var table = folder.resolve("log.csv");
        Hotlap.json("export", TestData.file("mcap/talker.mcap"), "--topic", "/rosout", "--out", table);
        var rows = Files.readAllLines(table);
        assertThat(rows.get(0)).isEqualTo("log_time_s,stamp.sec,stamp.nanosec,level,name,msg,file,function,line");
        assertThat(rows).hasSize(11).last().asString().contains("Hello, world! 9");
    }
}
