package org.hotlap.process.messages;

/**
 * The state of all environments, each array in their order.
 *
 * @param observations a row for each
 * @param progress the metres that each has gained along the track in this step
 * @param places the s of each, in metres
 * @param endings 0 while it runs, 1 off the track, 2 after a collision, 3 if it has stopped or spun
 */
public record GymResult(double[] observations, double[] progress, double[] places, double[] endings) {}
