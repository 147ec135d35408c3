package org.hotlap.fit.internal.log;

import java.util.List;
import java.util.Optional;

/**
 * Options for reading a log.
 *
 * @param columns the names of its columns, in place of its header; empty to use the header
 * @param steeringRatio the logged steering per angle of the road wheels, negative if it counts to the right
 * @param vehicle whose rows to read, if there are several cars'
 */
public record LogOptions(List<String> columns, double steeringRatio, Optional<String> vehicle) {
    public static final LogOptions NONE = new LogOptions(List.of(), 1, Optional.empty());
}
