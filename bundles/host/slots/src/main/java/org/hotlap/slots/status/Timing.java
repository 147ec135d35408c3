package org.hotlap.slots.status;

/** How long something takes, in milliseconds. */
public record Timing(double p50, double p99, double p999, double max) {}
