package org.hotlap.dds;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Holds a topic's newest messages, up to its depth, until they are taken. */
public final class Subscription<T> implements AutoCloseable {
    static final int ANY_STATE = 127;
    /** The sizes of {@code dds_sample_info_t} and of a status, with room to spare. */
    static final int INFO_BYTES = 128;

    private static final int STATUS_BYTES = 32;
    static final int VALID_DATA_OFFSET = 12;
    private static final int PUBLICATION_OFFSET = 32;

    private final DdsFunctions dds;
    private final DdsTopic<T> topic;
    private final int reader;
    private final Memory taken = new Memory(Native.POINTER_SIZE);
    private final Memory info = new Memory(INFO_BYTES);

    Subscription(DdsFunctions dds, DdsTopic<T> topic, int reader) {
        this.dds = dds;
        this.topic = topic;
        this.reader = reader;
    }

    public DdsTopic<T> topic() {
        return topic;
    }

    /** The oldest message that is held. It never waits. */
    public synchronized Optional<DdsSample<T>> take() {
        while (dds.dds_takecdr(reader, taken, 1, info, ANY_STATE) == 1) {
            var serdata = taken.getPointer(0);
            try {
                // A sample without data only says that the last publisher has gone.
                if (info.getByte(VALID_DATA_OFFSET) != 0) {
                    byte[] bytes = new byte[dds.ddsi_serdata_size(serdata)];
                    dds.ddsi_serdata_to_ser(serdata, 0, bytes.length, bytes);
                    return Optional.of(
                            new DdsSample<>(topic.type(), ByteBuffer.wrap(bytes), info.getLong(PUBLICATION_OFFSET)));
                }
            } finally {
                dds.ddsi_serdata_unref(serdata);
            }
        }
        return Optional.empty();
    }

    /** How many publishers it hears now. */
    public int publisherCount() {
        return Math.max(0, dds.dds_get_matched_publications(reader, null, 0));
    }

    /** Whether a publisher has been found that offers less than this quality of service. */
    public boolean metIncompatibleQos() {
        try (var status = new Memory(STATUS_BYTES)) {
            return dds.dds_get_requested_incompatible_qos_status(reader, status) == 0 && status.getInt(0) > 0;
        }
    }

    @Override
    public void close() {
        dds.dds_delete(reader);
    }

    int entity() {
        return reader;
    }
}
