package org.hotlap.pitwall.radio;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntPredicate;
import org.hotlap.api.BadInputException;

/** A UDP socket that sends and receives signed packets. It counts those that it refuses, and names the first. */
final class SignedSocket implements AutoCloseable {
    private final DatagramSocket socket;
    private final SharedKey key;
    private final AtomicLong refused = new AtomicLong();

    interface Listener {
        void received(Packet packet, SocketAddress from) throws Packet.Unreadable;
    }

    SignedSocket(InetSocketAddress address, SharedKey key) {
        this.key = key;
        try {
            socket = new DatagramSocket(address);
        } catch (IOException e) {
            throw new BadInputException(
                    "The radio cannot listen on " + address + ": " + e.getMessage() + ". Choose another address.", e);
        }
    }

    /** Starts the thread that listens. */
    void listen(Listener listener) {
        start("radio-in", () -> {
            var datagram = new DatagramPacket(new byte[Packet.MAX_BYTES], Packet.MAX_BYTES);
            while (isOpen()) {
                try {
                    socket.receive(datagram);
                    listener.received(
                            Packet.open(Arrays.copyOf(datagram.getData(), datagram.getLength()), key),
                            datagram.getSocketAddress());
                } catch (Packet.Unreadable e) {
                    if (refused.getAndIncrement() == 0) {
                        System.err.println("The radio refused a packet from " + datagram.getSocketAddress() + ": "
                                + e.getMessage() + ".");
                    }
                } catch (IOException closedOrUnreachable) {
                    // A timeout detects the silence.
                }
            }
        });
    }

    /** Sends a packet if its size in bytes, with the IP and UDP headers, is granted. */
    void send(Packet packet, SocketAddress to, IntPredicate granted) {
        packet.seal(key)
                .filter(bytes -> granted.test(bytes.length + Packet.IP_UDP_BYTES))
                .ifPresent(bytes -> {
                    try {
                        socket.send(new DatagramPacket(bytes, bytes.length, to));
                    } catch (IOException lost) {
                        // Both ends allow for lost packets.
                    }
                });
    }

    void send(Packet packet, SocketAddress to) {
        send(packet, to, bytes -> true);
    }

    /** Starts a thread that does something at intervals, for as long as the socket is open. */
    void every(long milliseconds, Runnable work) {
        start("radio-out", () -> {
            while (isOpen()) {
                work.run();
                LockSupport.parkNanos(milliseconds * 1_000_000);
            }
        });
    }

    InetSocketAddress address() {
        return (InetSocketAddress) socket.getLocalSocketAddress();
    }

    long refused() {
        return refused.get();
    }

    static long milliseconds() {
        return System.nanoTime() / 1_000_000;
    }

    @Override
    public void close() {
        socket.close();
    }

    private boolean isOpen() {
        return !socket.isClosed();
    }

    private static void start(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }
}
