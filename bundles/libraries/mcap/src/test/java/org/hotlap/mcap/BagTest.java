package org.hotlap.mcap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteConfig;

class BagTest {
    @TempDir
    Path folder;

    /** A database with one message, whose last byte and time are its number. */
    private Connection database(String name, int number, boolean packed, String journal) throws SQLException {
        var database = new SQLiteConfig().createConnection("jdbc:sqlite:" + folder.resolve(name));
        byte[] data = {0, 1, 0, 0, (byte) number};
        try (var statement = database.createStatement()) {
            statement.execute("PRAGMA journal_mode = " + journal);
            statement.execute("CREATE TABLE topics(id INTEGER PRIMARY KEY, name, type, serialization_format)");
            statement.execute("CREATE TABLE messages(id INTEGER PRIMARY KEY, topic_id, timestamp, data)");
            statement.execute("INSERT INTO topics VALUES (" + number + ", '/gear', 'std_msgs/msg/UInt8', 'cdr')");
            statement.execute("INSERT INTO messages VALUES (1, " + number + ", " + number + ", x'"
                    + HexFormat.of().formatHex(packed ? Zstd.compress(data) : data) + "')");
        }
        return database;
    }

    private static List<Integer> numbers(Bag bag) {
        var numbers = new ArrayList<Integer>();
        bag.messages(channel -> true)
                .forEach(message -> numbers.add((int) message.data().get(4)));
        return numbers;
    }

    @Test
    void partsAreReadInTheirOrderHoweverTheyAreCompressedOrWereLeft() throws SQLException, IOException {
        database("run_2.db3", 2, true, "DELETE").close();
        database("plain", 9, false, "DELETE").close();
        Files.write(folder.resolve("run_9.db3.zstd"), Zstd.compress(Files.readAllBytes(folder.resolve("plain"))));
        var stillRecording = database("run_10.db3", 10, false, "WAL");
        try (stillRecording;
                var bag = Bag.open(folder)) {
            assertThat(numbers(bag)).containsExactly(2, 9, 10);
            assertThat(bag.counts()).isEqualTo(Map.of("/gear", 3L));
            assertThat(bag.endTime() - bag.startTime()).isEqualTo(8);
        }
    }

    @Test
    void aMissingPartIsNamedAndTheRestIsRead() throws SQLException, IOException {
        database("run_0.db3", 1, false, "DELETE").close();
        Files.writeString(
                folder.resolve("metadata.yaml"),
                "rosbag2_bagfile_information: {relative_file_paths: [run/run_0.db3, run_1.db3]}");
        try (var bag = Bag.open(folder)) {
            assertThat(numbers(bag)).containsExactly(1);
            assertThat(bag.damage()).hasValue("its file run_1.db3 is missing");
        }
    }

    @Test
    void aDamagedDatabaseIsReadOrRefusedByName() throws SQLException, IOException {
        database("a.db3", 1, true, "DELETE").close();
        byte[] whole = Files.readAllBytes(folder.resolve("a.db3"));
        int[] used = IntStream.range(0, whole.length).filter(i -> whole[i] != 0).toArray();
        var random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] damaged = whole.clone();
            damaged[used[random.nextInt(used.length)]] = (byte) random.nextInt();
            try (var bag = Bag.open(Files.write(folder.resolve("b.db3"), damaged))) {
                assertThat(bag.messages(channel -> true)).hasSizeLessThan(3);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("b.db3");
            }
        }
    }

    @Test
    void aFileThatUnpacksWithoutEndIsRefused() throws IOException {
        var file = Files.write(folder.resolve("a.db3.zstd"), Zstd.compress(new byte[16 << 20]));
        assertThatThrownBy(() -> Bag.open(file)).hasMessageContaining("past the limit");
    }
}
