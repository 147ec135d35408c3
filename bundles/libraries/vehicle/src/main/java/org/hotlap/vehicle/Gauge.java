package org.hotlap.vehicle;

import java.util.List;

/** A quantity in the car's {@link Condition}. Pressures are those above the air's. */
public enum Gauge {
    /** Of the coldest tyre. */
    TYRE_TEMPERATURE("tyre temperature", "°C"),
    FUEL("fuel", "l"),
    OIL_PRESSURE("oil pressure", "kPa"),
    FUEL_PRESSURE("fuel pressure", "kPa"),
    COOLANT_TEMPERATURE("coolant temperature", "°C"),
    BATTERY_VOLTAGE("battery voltage", "V"),
    FRONT_LEFT_PRESSURE("front left tyre pressure", "kPa"),
    FRONT_RIGHT_PRESSURE("front right tyre pressure", "kPa"),
    REAR_LEFT_PRESSURE("rear left tyre pressure", "kPa"),
    REAR_RIGHT_PRESSURE("rear right tyre pressure", "kPa");

    /** Front before rear, and left before right. */
    public static final List<Gauge> TYRE_PRESSURES =
            List.of(FRONT_LEFT_PRESSURE, FRONT_RIGHT_PRESSURE, REAR_LEFT_PRESSURE, REAR_RIGHT_PRESSURE);

    private final String label;
    private final String unit;

    Gauge(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }
}
