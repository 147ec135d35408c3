package org.hotlap.catalogue;

/** Something that lasts until it is closed. */
public interface Lease extends AutoCloseable {
    @Override
    void close();
}
