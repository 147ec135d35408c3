package org.hotlap.replay;

import java.util.List;

/**
 * The last message of a tick, with all that a replay needs beside the readings themselves.
 *
 * @param number counts from 0, so a jump is a gap
 * @param readingTimes of the tick's readings in order of arrival, to the last bit, which a ROS stamp does not keep; a
 *     reading that was dropped is listed too
 * @param requests that took effect, as JSON
 * @param cues the driver's note of which calls ended when
 */
public record TickMark(long number, double time, double[] readingTimes, List<String> requests, int[] cues) {}
