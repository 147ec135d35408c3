package org.hotlap.api;

import org.osgi.annotation.versioning.ConsumerType;

/** One car's instance of a strategy. The host calls it from one thread at a time. */
@ConsumerType
public interface Stage extends AutoCloseable {
    /** Releases what the instance holds. Nothing is called afterwards. */
    @Override
    default void close() {}
}
