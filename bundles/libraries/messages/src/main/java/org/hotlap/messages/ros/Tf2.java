package org.hotlap.messages.ros;

import java.util.List;
import org.hotlap.messages.Ros;

/** The types of {@code tf2_msgs}. */
@Ros.InPackage("tf2_msgs")
public final class Tf2 {
    private Tf2() {}

    public record TFMessage(List<Geometry.TransformStamped> transforms) {}
}
