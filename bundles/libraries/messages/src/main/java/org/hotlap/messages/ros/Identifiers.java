package org.hotlap.messages.ros;

import org.hotlap.messages.Ros;

/** The types of {@code unique_identifier_msgs}. */
@Ros.InPackage("unique_identifier_msgs")
public final class Identifiers {
    private Identifiers() {}

    public record UUID(@Ros.Length(16) byte[] uuid) {}
}
