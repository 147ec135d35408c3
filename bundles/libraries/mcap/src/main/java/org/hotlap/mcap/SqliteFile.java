package org.hotlap.mcap;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.sqlite.SQLiteConfig;

/** A {@code .db3} file of rosbag2, of any schema version. Nothing is written to it or beside it. */
final class SqliteFile implements BagFile {
    private static final int MOST_TOPICS = 10_000;

    private final Path name;
    private final Connection database;
    private final Map<Long, McapChannel> channels = new TreeMap<>();
    private final Map<String, Long> counts = new TreeMap<>();
    private final TimeSpan span = new TimeSpan();

    /**
     * Opens a database.
     *
     * @param name what messages call it
     * @param copy whether the file is a private copy, into which its write-ahead log may be merged
     */
    SqliteFile(Path name, Path file, boolean copy) {
        this.name = name;
        var config = new SQLiteConfig();
        config.setReadOnly(!copy);
        try {
            database = config.createConnection("jdbc:sqlite:" + file.toUri() + (copy ? "" : "?immutable=1"));
        } catch (SQLException e) {
            throw unreadable(e);
        }
        try {
            readTopics();
        } catch (SQLException e) {
            close();
            throw unreadable(e);
        }
    }

    @Override
    public List<McapChannel> channels() {
        return List.copyOf(channels.values());
    }

    @Override
    public Map<String, Long> counts() {
        return Collections.unmodifiableMap(counts);
    }

    @Override
    public Map<String, String> metadata(String record) {
        return Map.of();
    }

    @Override
    public long startTime() {
        return span.first();
    }

    @Override
    public long endTime() {
        return span.last;
    }

    @Override
    public Optional<String> damage() {
        return Optional.empty();
    }

    @Override
    public Iterable<McapMessage> messages(Predicate<McapChannel> wanted, long fromTime) {
        String ids = channels.entrySet().stream()
                .filter(topic -> wanted.test(topic.getValue()))
                .map(topic -> topic.getKey().toString())
                .collect(Collectors.joining(","));
        String query = "SELECT topic_id, timestamp, data FROM messages WHERE topic_id IN (" + ids
                + ") AND timestamp >= " + fromTime + " ORDER BY timestamp, id";
        return () -> {
            try {
                // Closing the database closes the statement.
                var rows = database.createStatement().executeQuery(query);
                return Stream.generate(() -> next(rows))
                        .takeWhile(Optional::isPresent)
                        .map(Optional::orElseThrow)
                        .iterator();
            } catch (SQLException e) {
                throw unreadable(e);
            }
        };
    }

    @Override
    public void close() {
        try {
            database.close();
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    private Optional<McapMessage> next(ResultSet rows) {
        try {
            if (!rows.next()) {
                return Optional.empty();
            }
            var channel = channels.get(rows.getLong(1));
            if (channel == null) {
                throw new SQLException("a message is on a topic that is not listed");
            }
            byte[] data = Objects.requireNonNullElse(rows.getBytes(3), new byte[0]);
            return Optional.of(new McapMessage(channel, rows.getLong(2), ByteBuffer.wrap(data)));
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    private void readTopics() throws SQLException {
        // A view could be a query without an end.
        var tables = query("SELECT name FROM sqlite_master WHERE type = 'table'").stream()
                .map(row -> row.get(0))
                .toList();
        if (!tables.containsAll(List.of("topics", "messages"))) {
            throw new SQLException("it lacks the tables topics and messages");
        }
        var schemas = new HashMap<String, Schema>();
        if (tables.contains("message_definitions")) {
            query("SELECT topic_type, encoding, encoded_message_definition FROM message_definitions")
                    .forEach(row -> schemas.put(row.get(0), new Schema(row.get(0), row.get(1), row.get(2))));
        }
        for (var row : query(
                "SELECT CAST(id AS INTEGER) + 0, name, type, serialization_format FROM topics WHERE id NOT NULL")) {
            var schema = schemas.getOrDefault(row.get(2), new Schema(row.get(2), "", ""));
            channels.put(Long.valueOf(row.get(0)), new McapChannel(row.get(1), schema, row.get(3), Map.of()));
            counts.put(row.get(1), 0L);
        }
        try (var statement = database.createStatement();
                var rows = statement.executeQuery(
                        "SELECT topic_id, count(*), min(timestamp), max(timestamp) FROM messages GROUP BY topic_id")) {
            while (rows.next()) {
                var channel = channels.get(rows.getLong(1));
                if (channel != null) {
                    counts.merge(channel.topic(), rows.getLong(2), Long::sum);
                    span.cover(rows.getLong(3));
                    span.cover(rows.getLong(4));
                }
            }
        }
    }

    private List<List<String>> query(String text) throws SQLException {
        var found = new ArrayList<List<String>>();
        try (var statement = database.createStatement();
                var rows = statement.executeQuery(text)) {
            while (rows.next()) {
                var cells = new ArrayList<String>();
                for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                    cells.add(Objects.requireNonNullElse(rows.getString(column), ""));
                }
                found.add(cells);
                if (found.size() > MOST_TOPICS) {
                    throw new SQLException("it is past the limit of " + MOST_TOPICS + " topics");
                }
            }
        }
        return found;
    }

    private BadInputException unreadable(SQLException e) {
        return new BadInputException(
                name + ": cannot be read as a rosbag2 database: " + e.getMessage() + ". Fetch the file again.", e);
    }
}
