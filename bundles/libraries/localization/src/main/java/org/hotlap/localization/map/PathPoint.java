package org.hotlap.localization.map;

import org.hotlap.localization.filter.Vector3;

/**
 * A place of the mapping car.
 *
 * @param explained the part of its own sweep there that the map explains, from 0 to 1; trees, crowds and fences lower it
 */
public record PathPoint(Vector3 place, double explained) {}
