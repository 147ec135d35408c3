package org.hotlap.vehicle.link;

import org.hotlap.api.sensing.Reading;

/** Where the stack's end of a link delivers. Late and frozen readings are found behind it. */
public interface ReadingSink extends LinkListener {
    /** A reading, with its time on the host's clock. */
    void accept(Reading reading);

    /** The drive-by-wire unit's part of the start-up handshake, {@code sys_state}, each time that it arrives. */
    void systemState(int code);
}
