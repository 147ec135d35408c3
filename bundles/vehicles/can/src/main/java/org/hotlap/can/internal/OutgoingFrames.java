package org.hotlap.can.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hotlap.can.Binding;
import org.hotlap.can.SignalRole;
import org.hotlap.can.dbc.DbcMessage;
import org.hotlap.vehicle.link.CanFrame;

/** The frames that one side sends. A value stays in its frame until it is set again. */
final class OutgoingFrames {
    private final Map<SignalRole, Binding> bindings = new HashMap<>();
    private final Map<SignalRole, List<Page>> pagesOf = new HashMap<>();
    private final List<Page> pages = new ArrayList<>();

    /** One message, or of a multiplexed one, one setting of its selectors. */
    private static final class Page {
        final DbcMessage message;
        long data;
        boolean due;

        Page(DbcMessage message, long data) {
            this.message = message;
            this.data = data;
        }
    }

    /** Frames go out in the order of their first signals here. */
    OutgoingFrames(List<Binding> signals) {
        for (var binding : signals) {
            var message = binding.message();
            boolean multiplexedElsewhere = binding.signal().page().isEmpty()
                    && signals.stream()
                            .anyMatch(other -> other.message().equals(message)
                                    && other.signal().page().isPresent());
            if (!multiplexedElsewhere && carrying(binding).isEmpty()) {
                pages.add(new Page(message, message.select(binding.signal(), 0)));
            }
        }
        for (var binding : signals) {
            bindings.put(binding.role(), binding);
            pagesOf.put(binding.role(), carrying(binding));
        }
    }

    /** Sets a value, and has its frame sent. A role that the DBC lacks, and a value that is not known, are passed over. */
    void send(SignalRole role, double value) {
        set(role, value);
        if (!Double.isNaN(value)) {
            pagesOf.getOrDefault(role, List.of()).forEach(page -> page.due = true);
        }
    }

    /** Sets a value, for whenever its frame is sent. */
    void set(SignalRole role, double value) {
        var binding = bindings.get(role);
        if (binding != null && !Double.isNaN(value)) {
            pagesOf.getOrDefault(role, List.of()).forEach(page -> page.data = binding.write(page.data, value));
        }
    }

    void flush(Consumer<CanFrame> bus) {
        for (var page : pages) {
            if (page.due) {
                page.due = false;
                bus.accept(page.message.frame(page.data));
            }
        }
    }

    private List<Page> carrying(Binding binding) {
        return pages.stream()
                .filter(page -> page.message.equals(binding.message()) && page.message.has(binding.signal(), page.data))
                .toList();
    }
}
