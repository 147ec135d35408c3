package org.hotlap.api.sensing;

/** The speed of each tyre's tread, in m/s. */
public record Wheels(Sensor sensor, double time, double frontLeft, double frontRight, double rearLeft, double rearRight)
        implements Reading {}
