package org.hotlap.can.dbc;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotlap.files.TextFile;
import org.hotlap.vehicle.link.CanFrame;

/** A CAN database. Of a DBC file it keeps what decides the bits: messages, signals, multiplexing and value types. */
public final class Dbc {
    private static final int MAX_MEBIBYTES = 32;

    private final String source;
    private final Map<Integer, DbcMessage> byKey = new LinkedHashMap<>();

    private Dbc(String source, List<DbcMessage> messages) {
        this.source = source;
        messages.forEach(message -> byKey.put(key(message.id(), message.extended()), message));
    }

    public static Dbc read(Path file) {
        return parse(TextFile.read(file, MAX_MEBIBYTES), file.toString());
    }

    /** Reads a text; {@code source} is what messages call it. */
    public static Dbc parse(String text, String source) {
        return new Dbc(source, new DbcReader(source).read(text));
    }

    public String source() {
        return source;
    }

    public List<DbcMessage> messages() {
        return List.copyOf(byKey.values());
    }

    /** The layout of a frame, if the database has one. */
    public Optional<DbcMessage> message(CanFrame frame) {
        return Optional.ofNullable(byKey.get(key(frame.id(), frame.extended())));
    }

    private static int key(int id, boolean extended) {
        return extended ? id | Integer.MIN_VALUE : id;
    }
}
