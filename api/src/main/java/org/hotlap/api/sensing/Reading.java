package org.hotlap.api.sensing;

import org.osgi.annotation.versioning.ProviderType;

/** One report of one sensor. More types may come, so pass over those that you do not know. */
@ProviderType
public interface Reading {
    /** What measured it. */
    Sensor sensor();

    /** When it was measured in seconds, which is earlier than it arrives. */
    double time();
}
