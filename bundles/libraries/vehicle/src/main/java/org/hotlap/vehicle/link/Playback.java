package org.hotlap.vehicle.link;

import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** The topics of a recording, in place of a network. Its messages are handed over on the thread that ticks. */
public interface Playback {
    /** Has a topic's messages handed to the taker from now on. */
    void subscribe(String topic, Consumer<Recorded> taker);

    /**
     * One message in CDR.
     *
     * @param definition of its type, as the recording has it; may be empty
     */
    record Recorded(String type, String definition, ByteBuffer data) {}
}
