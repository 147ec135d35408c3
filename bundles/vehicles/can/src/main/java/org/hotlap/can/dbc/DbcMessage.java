package org.hotlap.can.dbc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotlap.vehicle.link.CanFrame;

/**
 * The layout of the frames of one identifier.
 *
 * @param length in bytes
 */
public record DbcMessage(int id, boolean extended, String name, int length, List<DbcSignal> signals) {
    public DbcMessage {
        signals = List.copyOf(signals);
    }

    public Optional<DbcSignal> signal(String signalName) {
        return signals.stream().filter(s -> s.name().equals(signalName)).findFirst();
    }

    /** Whether frames of classic CAN can carry it. */
    public boolean classic() {
        return length <= CanFrame.MAX_LENGTH;
    }

    /** Whether this data has the signal: its selector, and the selector of that, all choose it. */
    public boolean has(DbcSignal signal, long data) {
        if (signal.page().isEmpty()) {
            return true;
        }
        var page = signal.page().get();
        var selector = signal(page.selector()).orElseThrow();
        return page.has(selector.bits().read(data)) && has(selector, data);
    }

    /** Whether a frame has the signal, though it may be shorter than this message. */
    public boolean carries(DbcSignal signal, CanFrame frame) {
        return signal.bits().fits(frame.length())
                && has(signal, frame.data())
                && signal.page()
                        .map(page -> carries(signal(page.selector()).orElseThrow(), frame))
                        .orElse(true);
    }

    /** The data with every selector set so that it has the signal. */
    public long select(DbcSignal signal, long data) {
        if (has(signal, data)) {
            return data;
        }
        var page = signal.page().orElseThrow();
        var selector = signal(page.selector()).orElseThrow();
        return select(selector, selector.bits().write(data, page.values().get(0).first()));
    }

    /** The physical values that the data has, by name and in the database's order. */
    public Map<String, Double> decode(long data) {
        var values = new LinkedHashMap<String, Double>();
        for (var signal : signals) {
            if (has(signal, data)) {
                values.put(signal.name(), signal.read(data));
            }
        }
        return values;
    }

    /** A frame of these physical values, with zeros elsewhere. */
    public CanFrame encode(Map<String, Double> values) {
        long data = 0;
        for (var signal : signals) {
            var value = values.get(signal.name());
            if (value != null) {
                data = signal.write(data, value);
            }
        }
        return frame(data);
    }

    public CanFrame frame(long data) {
        return new CanFrame(id, extended, length, data);
    }
}
