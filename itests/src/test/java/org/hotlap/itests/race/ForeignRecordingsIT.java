package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.itests.TestData;
import org.hotlap.mcap.Bag;
import org.hotlap.mcap.McapFile;
import org.hotlap.messages.Definition;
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

    @ParameterizedTest
    @CsvSource({
        "bags/talker, 20",
        "bags/wbag, 6074",
        "bags/rosbag2_test, 4695",
        "bags/wbag/wbag_4.db3, 1108",
        "mcap/bag_with_topics_and_service_events.mcap, 10",
        "mcap/cdr_test_0.mcap, 7"
    })
    void everyMessageOfABagIsDecodedByItsOwnOrTheStandardDefinition(String name, long count) {
        try (var bag = Bag.open(TestData.file(name))) {
            assertThat(bag.counts().values().stream().mapToLong(Long::longValue).sum())
                    .isEqualTo(count);
            assertThat(bag.messages(channel -> true)).hasSize((int) count).allSatisfy(message -> {
                var schema = message.channel().schema();
                var values = new ArrayList<Object>();
                Definition.recorded(schema.name(), schema.definition())
                        .or(() -> Definition.known(schema.name()))
                        .orElseThrow()
                        .read(message.data(), (field, value) -> values.add(value));
                assertThat(values).isNotEmpty();
            });
        }
    }

    @Test
    void aFolderIsInspected() {
        assertThat(SharedHotlap.json("inspect", TestData.file("bags/wbag"))
                        .path("messages")
                        .asInt())
                .isEqualTo(6074);
    }

    @Test
    void aTopicIsExportedByItsOwnDefinition(@TempDir Path folder) throws IOException {
        var table = folder.resolve("log.csv");
        SharedHotlap.json("export", TestData.file("mcap/talker.mcap"), "--topic", "/rosout", "--out", table);
        var rows = Files.readAllLines(table);
        assertThat(rows.get(0)).isEqualTo("log_time_s,stamp.sec,stamp.nanosec,level,name,msg,file,function,line");
        assertThat(rows).hasSize(11).last().asString().contains("Hello, world! 9");
    }
}
