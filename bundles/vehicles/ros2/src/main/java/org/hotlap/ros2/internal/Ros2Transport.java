package org.hotlap.ros2.internal;

import java.util.List;
import java.util.function.Function;
import org.hotlap.dds.DdsNetwork;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.messages.ros.Can;
import org.hotlap.ros2.internal.topics.DdsBus;
import org.hotlap.ros2.internal.topics.PlaybackBus;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.ros2.internal.topics.TopicBus;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicConfigReader;
import org.hotlap.ros2.internal.topics.TopicConfigReader.Traffic;
import org.hotlap.ros2.internal.topics.TopicHandler;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.LinkContext;
import org.hotlap.vehicle.link.LinkListener;
import org.hotlap.vehicle.link.LinkName;
import org.hotlap.vehicle.link.Playback;
import org.osgi.service.component.annotations.Component;

/** CAN frames as {@code can_msgs/Frame}, with a topic for each direction, as a simulator or a bridge to a bus has them. */
@Component(service = CanTransport.class)
@LinkName(Ros2Link.NAME)
public final class Ros2Transport implements CanTransport {
    /** The bridge that stamps the frames need not run on the sensors' computer. */
    private static final String CLOCK = "CAN bridge";

    private static final int STANDARD_ID_BITS = 11;
    private static final int EXTENDED_ID_BITS = 29;

    private final Function<DdsNetwork, TopicBus> buses;

    public Ros2Transport() {
        this(DdsBus::new);
    }

    /** A transport whose topics are carried by something else than DDS. */
    public Ros2Transport(Function<DdsNetwork, TopicBus> buses) {
        this.buses = buses;
    }

    @Override
    public String name() {
        return Ros2Link.NAME;
    }

    @Override
    public Port configure(LinkContext context) {
        context.allowOnly(List.of("domain", "interface", "qos", "topics"));
        var topics = new TopicConfigReader(context);
        var toCar = topics.required("to_can_bus", "/to_can_bus", Can.Frame.class, Traffic.FRAMES);
        var fromCar = topics.required("from_can_bus", "/from_can_bus", Can.Frame.class, Traffic.FRAMES);
        var network = topics.network();
        topics.refuseUnknownKeys();
        return new Port() {
            @Override
            public CanBus open(Side side, LinkListener linkListener, CanBus.Listener listener) {
                return side == Side.STACK
                        ? stackSide(buses.apply(network), linkListener, listener)
                        : new Bus(
                                buses.apply(network),
                                fromCar,
                                linkListener,
                                toCar.handledBy(message -> deliver(message, linkListener.now(), listener)));
            }

            @Override
            public CanBus play(Playback playback, LinkListener linkListener, CanBus.Listener listener) {
                return stackSide(new PlaybackBus(playback), linkListener, listener);
            }

            private CanBus stackSide(TopicBus bus, LinkListener linkListener, CanBus.Listener listener) {
                return new Bus(
                        bus,
                        toCar,
                        linkListener,
                        fromCar.handledBy(message ->
                                deliver(message, RosStamps.time(linkListener, CLOCK, message.header()), listener)));
            }
        };
    }

    private static void deliver(Can.Frame message, double time, CanBus.Listener listener) {
        if (message.isRtr() || message.isError()) {
            return;
        }
        int length = Byte.toUnsignedInt(message.dlc());
        if (length > Can.CAPACITY
                || message.id() >>> (message.isExtended() ? EXTENDED_ID_BITS : STANDARD_ID_BITS) != 0) {
            throw new MalformedMessageException(
                    "no CAN frame has the ID " + Integer.toUnsignedString(message.id()) + " and " + length + " bytes");
        }
        listener.received(CanFrame.of(message.id(), message.isExtended(), length, message.data()), time);
    }

    private static final class Bus implements CanBus {
        private final TopicBus bus;
        private final TopicBus.Writer<Can.Frame> out;
        private final TopicBus.Reader in;
        private final LinkListener linkListener;

        Bus(TopicBus bus, TopicConfig<Can.Frame> outward, LinkListener linkListener, TopicHandler<Can.Frame> inward) {
            this.linkListener = linkListener;
            this.bus = bus;
            out = bus.publish(outward.topic());
            in = bus.read("ros2-frames", linkListener);
            in.follow(List.of(inward));
        }

        @Override
        public void poll() {
            in.poll();
        }

        @Override
        public void send(CanFrame frame) {
            var message = new Can.Frame(
                    RosStamps.now(""),
                    frame.id(),
                    false,
                    frame.extended(),
                    false,
                    (byte) frame.length(),
                    frame.bytes());
            out.sendOrReport(message, linkListener);
        }

        @Override
        public void close() {
            in.close();
            bus.close();
        }
    }
}
