package org.hotlap.api.perception;

import org.hotlap.api.sensing.Sensor;

/**
 * A camera's picture.
 *
 * @param time of the exposure, in seconds
 * @param width in pixels
 * @param height in pixels
 * @param rgb three bytes a pixel, row by row from the top left; shared for speed, so never write to it
 */
public record Image(Sensor sensor, double time, int width, int height, byte[] rgb) implements Scan {}
