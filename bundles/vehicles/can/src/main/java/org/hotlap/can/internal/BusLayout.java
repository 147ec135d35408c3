package org.hotlap.can.internal;

import java.util.Map;
import org.hotlap.api.BadInputException;
import org.hotlap.can.Binding;
import org.hotlap.can.SignalMapping;
import org.hotlap.can.SignalRole;
import org.hotlap.files.Numerals;
import org.hotlap.vehicle.link.DriveByWire;

/**
 * How one car's bus is used.
 *
 * @param constants signals that the stack sends at a fixed value
 * @param heartbeatTicks between two heartbeats
 */
record BusLayout(SignalMapping mapping, DriveByWire unit, Map<Binding, Double> constants, int heartbeatTicks) {

    static final double KPA_PER_MBAR = 0.1;

    private static final int TOP_GEAR = 6;

    /** Refuses a command's signal that could not carry all that the stack may ask for. */
    void requireRange() {
        require(SignalRole.STEER, -unit.steeringLimit(), unit.steeringLimit());
        require(SignalRole.THROTTLE, 0, DriveByWire.PER_CENT);
        require(SignalRole.BRAKE, 0, unit.fullBrake());
        require(SignalRole.BRAKE_FRONT, 0, unit.axlePressure(1));
        require(SignalRole.BRAKE_REAR, 0, unit.axlePressure(1));
        require(SignalRole.GEAR, 1, TOP_GEAR);
        require(SignalRole.CAR_NUMBER, unit.carNumber());
        SignalRole.COMMAND_COUNTERS.forEach(counter -> require(counter, 0, unit.counterModulus() - 1));
    }

    /** The count at which a counter wraps: the unit's, or sooner if its signal holds less. */
    int modulus(SignalRole counter) {
        var binding = mapping.find(counter);
        int modulus = unit.counterModulus();
        while (modulus > 2 && binding.isPresent() && !binding.get().holds(modulus - 1)) {
            modulus--;
        }
        return modulus;
    }

    private void require(SignalRole role, double... values) {
        var binding = mapping.find(role);
        for (double value : values) {
            if (binding.isPresent() && !binding.get().holds(value)) {
                throw new BadInputException(mapping.dbc().source() + ": "
                        + binding.get().name() + " cannot hold "
                        + (Numerals.show(value) + " " + role.unit()).strip() + ", which the stack may send. Give "
                        + role.key() + " a factor in the link's signals, or lower the link's limit.");
            }
        }
    }
}
