package org.hotlap.ros2.internal;

import java.util.List;
import org.hotlap.dds.Network;
import org.hotlap.dds.Participant;
import org.hotlap.dds.Publisher;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.messages.ros.Can;
import org.hotlap.ros2.internal.topics.Feed;
import org.hotlap.ros2.internal.topics.Inbox;
import org.hotlap.ros2.internal.topics.Route;
import org.hotlap.ros2.internal.topics.Routes;
import org.hotlap.ros2.internal.topics.Routes.Traffic;
import org.hotlap.ros2.internal.topics.Stamps;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.Inlet;
import org.hotlap.vehicle.link.Wire;
import org.hotlap.vehicle.link.Wiring;
import org.osgi.service.component.annotations.Component;

/** CAN frames as {@code can_msgs/Frame}, with a topic for each direction, as a simulator or a bridge to a bus has them. */
@Component(service = CanTransport.class)
@Wire(Ros2Link.NAME)
public final class Ros2Transport implements CanTransport {
    /** The bridge that stamps the frames need not run on the sensors' computer. */
    private static final String CLOCK = "CAN bridge";

    private static final int STANDARD_ID_BITS = 11;
    private static final int EXTENDED_ID_BITS = 29;

    @Override
    public String name() {
        return Ros2Link.NAME;
    }

    @Override
    public Port configure(Wiring wiring) {
        wiring.allowOnly(List.of("domain", "interface", "qos", "topics"));
        var routes = new Routes(wiring);
        var toCar = routes.required("to_can_bus", "/to_can_bus", Can.Frame.class, Traffic.FRAMES);
        var fromCar = routes.required("from_can_bus", "/from_can_bus", Can.Frame.class, Traffic.FRAMES);
        var network = routes.network();
        routes.refuseTheRest();
        return (side, inlet, listener) -> side == Side.STACK
                ? new Bus(
                        network,
                        toCar,
                        inlet,
                        fromCar.feed(
                                message -> deliver(message, Stamps.time(inlet, CLOCK, message.header()), listener)))
                : new Bus(network, fromCar, inlet, toCar.feed(message -> deliver(message, inlet.now(), listener)));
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
        private final Participant participant;
        private final Publisher<Can.Frame> out;
        private final Inbox in;
        private final Inlet inlet;

        Bus(Network network, Route<Can.Frame> outward, Inlet inlet, Feed<Can.Frame> inward) {
            this.inlet = inlet;
            participant = Participant.join(network);
            out = participant.publish(outward.topic());
            in = new Inbox("ros2-frames", participant, inlet);
            in.follow(List.of(inward));
        }

        @Override
        public void poll() {
            in.poll();
        }

        @Override
        public void send(CanFrame frame) {
            var message = new Can.Frame(
                    Stamps.now(""), frame.id(), false, frame.extended(), false, (byte) frame.length(), frame.bytes());
            if (!out.send(message)) {
                inlet.broken(out.topic().name(), "DDS did not take a message");
            }
        }

        @Override
        public void close() {
            in.close();
            participant.close();
        }
    }
}
