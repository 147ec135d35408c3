package org.hotlap.api.car;

/**
 * The limits on the car's gauges.
 *
 * @param oilPressure in kPa, with the engine under load
 * @param fuelPressure in kPa, likewise
 * @param coolantTemperature in °C
 * @param batteryVoltage in V
 * @param tyrePressure in kPa
 * @param tyreLeak how much more pressure one tyre has lost than any other, in kPa
 * @param steeringOffset between the road-wheel angle that is commanded and the one that is reported, in radians
 */
public record Limits(
        Grades oilPressure,
        Grades fuelPressure,
        Grades coolantTemperature,
        Grades batteryVoltage,
        Grades tyrePressure,
        Grades tyreLeak,
        Grades steeringOffset) {
    /** The values past which the driver warns, slows down and stops, in the gauge's unit. They either rise or fall. */
    public record Grades(double warn, double slow, double stop) {
        /** Whether it is high values that are bad. */
        public boolean rising() {
            return stop > warn;
        }
    }
}
