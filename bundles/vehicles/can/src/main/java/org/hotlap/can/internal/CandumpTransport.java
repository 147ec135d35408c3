package org.hotlap.can.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hotlap.api.BadInputException;
import org.hotlap.can.Candump;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.LinkContext;
import org.hotlap.vehicle.link.LinkListener;
import org.hotlap.vehicle.link.LinkName;
import org.hotlap.vehicle.link.Playback;
import org.osgi.service.component.annotations.Component;

/** Plays a candump log at its own pace, in place of a bus. What is sent goes nowhere. */
@LinkName("candump")
@Component(service = CanTransport.class)
public final class CandumpTransport implements CanTransport {
    @Override
    public String name() {
        return "candump";
    }

    @Override
    public Port configure(LinkContext context) {
        context.allowOnly(List.of("file", "interface", "stamps"));
        var name = context.find("file")
                .orElseThrow(() -> context.settings().error("name the log, as in {use: candump, file: run.log}."));
        var file = context.file(name);
        var channel = context.find("interface").map(node -> node.text().strip());
        var stamps = context.find("stamps")
                .map(node -> node.oneOf(
                        List.of(Candump.Stamps.values()), each -> each.name().toLowerCase(Locale.ROOT)));
        try (var log = new Candump(file, stamps)) {
            if (next(log, channel).filter(first -> !Double.isNaN(first.time())).isEmpty()) {
                throw name.error(file + " has no frames with a time"
                        + channel.map(c -> " of " + c).orElse("") + ". Name another log.");
            }
        }
        return new Port() {
            @Override
            public CanBus open(Side side, LinkListener linkListener, CanBus.Listener listener) {
                return new LogPlayer(new Candump(file, stamps), channel, linkListener, listener);
            }

            /** The log is taken to start with the bag. */
            @Override
            public CanBus play(Playback playback, LinkListener linkListener, CanBus.Listener listener) {
                return open(Side.STACK, linkListener, listener);
            }
        };
    }

    private static Optional<Candump.Entry> next(Candump log, Optional<String> channel) {
        var entry = log.next();
        while (entry.isPresent()
                && channel.isPresent()
                && !entry.get().channel().equals(channel.get())) {
            entry = log.next();
        }
        return entry;
    }

    private static final class LogPlayer implements CanBus {
        private final Candump log;
        private final Optional<String> channel;
        private final LinkListener linkListener;
        private final Listener listener;
        private Optional<Candump.Entry> next;
        private double offset = Double.NaN;

        LogPlayer(Candump log, Optional<String> channel, LinkListener linkListener, Listener listener) {
            this.log = log;
            this.channel = channel;
            this.linkListener = linkListener;
            this.listener = listener;
            next = next(log, channel);
        }

        @Override
        public void poll() {
            double now = linkListener.now();
            if (Double.isNaN(offset)) {
                offset = now - next.map(Candump.Entry::time).orElse(0.0);
            }
            try {
                for (; next.isPresent() && next.get().time() + offset <= now; next = next(log, channel)) {
                    listener.received(next.get().frame(), next.get().time() + offset);
                }
            } catch (BadInputException e) {
                next = Optional.empty();
                linkListener.broken("the log", String.valueOf(e.getMessage()));
            }
        }

        @Override
        public void send(CanFrame frame) {
            // Commands are discarded.
        }

        @Override
        public void close() {
            log.close();
        }
    }
}
