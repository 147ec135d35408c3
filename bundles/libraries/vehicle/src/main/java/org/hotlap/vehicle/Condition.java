package org.hotlap.vehicle;

import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;

/**
 * The car's slowly changing state, which the chassis reports ten times a second.
 *
 * @param tyreTemperature of the coldest tyre, in °C
 * @param fuel in litres
 */
public record Condition(Sensor sensor, double time, double tyreTemperature, double fuel) implements Reading {}
