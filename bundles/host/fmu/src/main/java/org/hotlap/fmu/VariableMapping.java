package org.hotlap.fmu;

/** An FMU's own name and unit for a variable. For inputs and outputs alike, Hotlap's value = factor × the FMU's + offset. */
public record VariableMapping(String name, double factor, double offset) {
    double toFmu(double value) {
        return (value - offset) / factor;
    }

    double fromFmu(double value) {
        return factor * value + offset;
    }
}
