package org.hotlap.can;

import org.hotlap.can.dbc.DbcMessage;
import org.hotlap.can.dbc.DbcSignal;

/**
 * The signal that has a role.
 *
 * @param factor the role's value for a signal of 1, in the role's unit
 */
public record Binding(SignalRole role, DbcMessage message, DbcSignal signal, double factor) {
    public double read(long data) {
        return factor * signal.read(data);
    }

    public long write(long data, double value) {
        return signal.write(data, value / factor);
    }

    public boolean holds(double value) {
        return signal.holds(value / factor);
    }

    /** As the link's settings can name it. */
    public String name() {
        return message.name() + "." + signal.name();
    }
}
