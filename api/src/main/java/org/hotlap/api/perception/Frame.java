package org.hotlap.api.perception;

import org.hotlap.api.sensing.CarState;

/**
 * A detector's input.
 *
 * @param car the state at the time of the scan
 */
public record Frame(Scan scan, CarState car) {}
