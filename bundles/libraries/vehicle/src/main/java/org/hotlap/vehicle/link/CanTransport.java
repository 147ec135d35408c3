package org.hotlap.vehicle.link;

import org.hotlap.api.BadInputException;

/** The OSGi service of something that carries the frames of the {@code can} link. It is marked with {@link LinkName}. */
public interface CanTransport {
    /** As the link's {@code bus} names it. */
    String name();

    /**
     * Reads and checks the settings. It opens nothing and needs no system library.
     *
     * @throws BadInputException if they cannot work
     */
    Port configure(LinkContext context);

    /** Who opens a bus, which matters where each direction has its own topic. */
    enum Side {
        STACK,
        CAR
    }

    /** A transport whose settings have been read. */
    interface Port {
        CanBus open(Side side, LinkListener linkListener, CanBus.Listener listener);

        /** The stack's side of the bus as a recording has it. */
        default CanBus play(Playback playback, LinkListener linkListener, CanBus.Listener listener) {
            throw new BadInputException("This bus cannot be played from a bag. Use the bus ros2.");
        }
    }
}
