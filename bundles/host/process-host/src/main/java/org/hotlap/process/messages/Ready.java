package org.hotlap.process.messages;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A strategy's answer to its {@link Start}.
 *
 * @param reads for each sensor, whether it needs it
 * @param range how far ahead a detector finds a car, in metres, if it says
 */
public record Ready(List<Boolean> reads, OptionalDouble range) {}
