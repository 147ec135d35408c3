package org.hotlap.vehicle.link;

/** An open way to exchange CAN frames. Its methods are called from one thread, and must not wait. */
public interface CanBus extends AutoCloseable {
    /** May hand over the frames that have arrived, in place of doing so on its own thread. */
    default void poll() {}

    void send(CanFrame frame);

    @Override
    void close();

    /** Hears data frames, from one thread at a time. Remote and error frames are left out. */
    interface Listener {
        /** A frame has arrived, at a time on the host's clock. */
        void received(CanFrame frame, double time);
    }
}
