package org.hotlap.itests.race;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.ArrayDeque;
import java.util.SplittableRandom;

/** Stands between a wall and the cars on loopback. It loses some packets, holds some back, and sends every order twice. */
final class LossyRelay implements AutoCloseable {
    private static final int MOST_BYTES = 65_536;

    private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final SplittableRandom random = new SplittableRandom(1);
    volatile double loss;

    LossyRelay(InetSocketAddress cars, double loss) throws IOException {
        this.loss = loss;
        new Thread(() -> relay(cars)).start();
    }

    InetSocketAddress address() {
        return (InetSocketAddress) socket.getLocalSocketAddress();
    }

    private void relay(SocketAddress cars) {
        SocketAddress wall = null;
        var held = new ArrayDeque<DatagramPacket>();
        try {
            while (true) {
                var packet = new DatagramPacket(new byte[MOST_BYTES], MOST_BYTES);
                socket.receive(packet);
                boolean down = packet.getSocketAddress().equals(cars);
                wall = down ? wall : packet.getSocketAddress();
                packet.setSocketAddress(down ? wall : cars);
                if (random.nextDouble() < loss) {
                    continue;
                }
                if (!down || random.nextDouble() < loss) {
                    held.add(packet);
                }
                if (!down || held.peekLast() != packet) {
                    socket.send(packet);
                }
                while (held.size() > 3) {
                    socket.send(held.remove());
                }
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
