package org.hotlap.messages;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a record cannot say about its ROS 2 type by itself. */
public final class Ros {
    private Ros() {}

    /** The ROS package of the records nested in this class. Other records are in {@code hotlap_msgs}. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface InPackage {
        String value();
    }

    /** A whole number without a sign. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Unsigned {}

    /**
     * The fields that matter, which a team's own layout must have; without this, all do. Each is a pattern over the fields'
     * paths with underscores for dots, or several with " or " between them.
     */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    public @interface Needs {
        String[] value();
    }

    /** An array of a fixed length. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Length {
        int value();
    }

    /** A number or boolean that only some dialects have. In the others it is not written, and is read back as zero. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Only {
        MessageDialect[] value();
    }
}
