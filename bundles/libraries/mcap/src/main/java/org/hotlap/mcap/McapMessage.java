package org.hotlap.mcap;

import java.nio.ByteBuffer;

/**
 * One message of a file.
 *
 * @param logTime when it was recorded, in nanoseconds
 * @param data a view of its bytes
 */
public record McapMessage(McapChannel channel, long logTime, ByteBuffer data) {}
