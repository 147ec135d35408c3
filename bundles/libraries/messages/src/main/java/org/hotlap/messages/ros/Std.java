package org.hotlap.messages.ros;

import org.hotlap.messages.Ros;

/** The types of {@code std_msgs}. */
@Ros.InPackage("std_msgs")
public final class Std {
    private Std() {}

    public record Header(Builtin.Time stamp, java.lang.String frameId) {}

    public record ColorRGBA(float r, float g, float b, float a) {}

    @SuppressWarnings("JavaLangClash") // the name is ROS's
    public record String(java.lang.String data) {}
}
