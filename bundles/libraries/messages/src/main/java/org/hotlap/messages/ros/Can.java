package org.hotlap.messages.ros;

import org.hotlap.messages.Ros;

/** The types of {@code can_msgs}. */
@Ros.InPackage("can_msgs")
public final class Can {
    /** The bytes that a frame has room for. */
    public static final int CAPACITY = 8;

    private Can() {}

    /** The first {@code dlc} bytes of the data count. */
    @Ros.Needs({"id|dlc|data"})
    public record Frame(
            Std.Header header,
            @Ros.Unsigned int id,
            boolean isRtr,
            boolean isExtended,
            boolean isError,
            @Ros.Unsigned byte dlc,
            @Ros.Length(CAPACITY) byte[] data) {}
}
