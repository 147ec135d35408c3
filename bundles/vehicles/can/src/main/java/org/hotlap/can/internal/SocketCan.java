package org.hotlap.can.internal;

import java.io.IOException;
import java.util.List;
import org.hotlap.api.BadInputException;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.files.Node;
import org.hotlap.vehicle.link.CanBus;
import org.hotlap.vehicle.link.CanFrame;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.LinkContext;
import org.hotlap.vehicle.link.LinkListener;
import org.hotlap.vehicle.link.LinkName;
import org.hotlap.vehicle.link.Playback;
import org.osgi.service.component.annotations.Component;
import tel.schich.javacan.CanChannels;
import tel.schich.javacan.CanSocketOptions;
import tel.schich.javacan.JavaCAN;
import tel.schich.javacan.RawCanChannel;
import tel.schich.javacan.platform.Platform;
import tel.schich.javacan.platform.linux.LinuxNativeOperationException;

/** A CAN interface of Linux, through JavaCAN. The socket never blocks, and is read at each tick. */
@LinkName(SocketCan.NAME)
@Component(service = CanTransport.class)
public final class SocketCan implements CanTransport {
    static final String NAME = "socketcan";

    /** Twice what a bus of 1 Mbit/s carries in a tick, so that a backlog drains and yet no tick is held up. */
    private static final int MOST_FRAMES_PER_POLL = 400;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Port configure(LinkContext context) {
        context.allowOnly(List.of("interface"));
        String device =
                context.find("interface").map(node -> node.text().strip()).orElse("can0");
        return new Port() {
            @Override
            public CanBus open(Side side, LinkListener linkListener, CanBus.Listener listener) {
                return new Socket(
                        device,
                        channel(device),
                        new CanController(device, CanController.details(device), linkListener),
                        linkListener,
                        listener);
            }

            /** A bag has a bus's frames as ros2_socketcan publishes them. */
            @Override
            public CanBus play(Playback playback, LinkListener linkListener, CanBus.Listener listener) {
                var bridge = Node.of("ros2", "bus");
                return context.transports()
                        .apply(bridge)
                        .configure(context.within(bridge))
                        .play(playback, linkListener, listener);
            }
        };
    }

    private static RawCanChannel channel(String device) {
        try {
            System.setProperty(
                    Platform.classPathPropertyNameForLibrary(JavaCAN.LIB_NAME),
                    "/native/" + Platform.detectCpuArch() + "/lib" + JavaCAN.LIB_NAME + ".so");
            var channel = CanChannels.newRawChannel(device);
            channel.configureBlocking(false);
            channel.setOption(CanSocketOptions.ERR_FILTER, CanController.ERRORS);
            return channel;
        } catch (IOException e) {
            throw new BadInputException(
                    "The CAN interface " + device + " cannot be opened: " + cause(e)
                            + ". Bring it up with \"ip link set " + device
                            + " up type can bitrate 500000 restart-ms 100\", or name another in the link's bus.",
                    e);
        } catch (LinkageError e) {
            throw new MissingLibraryException("SocketCAN needs Linux on x86-64 or ARM64 with glibc: " + e);
        }
    }

    private static String cause(IOException e) {
        return e instanceof LinuxNativeOperationException failure ? failure.getErrorString() : e.toString();
    }

    private record Socket(
            String device,
            RawCanChannel channel,
            CanController controller,
            LinkListener linkListener,
            CanBus.Listener listener)
            implements CanBus {
        @Override
        public void poll() {
            controller.report();
            try {
                for (int i = 0; i < MOST_FRAMES_PER_POLL; i++) {
                    var frame = channel.read();
                    if (frame.isError()) {
                        controller.error(frame.getError());
                    } else if (!frame.isRemoteTransmissionRequest() && !frame.isFDFrame()) {
                        byte[] bytes = new byte[frame.getDataLength()];
                        frame.getData(bytes, 0, bytes.length);
                        listener.received(
                                CanFrame.of(frame.getId(), frame.isExtended(), bytes.length, bytes),
                                linkListener.now());
                    }
                }
            } catch (IOException e) {
                if (!(e instanceof LinuxNativeOperationException failure && failure.mayTryAgain())) {
                    linkListener.broken(device, cause(e));
                }
            }
        }

        @Override
        public void send(CanFrame frame) {
            byte flags = tel.schich.javacan.CanFrame.FD_NO_FLAGS;
            try {
                channel.write(
                        frame.extended()
                                ? tel.schich.javacan.CanFrame.createExtended(
                                        frame.id(), flags, frame.bytes(), 0, frame.length())
                                : tel.schich.javacan.CanFrame.create(
                                        frame.id(), flags, frame.bytes(), 0, frame.length()));
            } catch (IOException e) {
                linkListener.broken(device, cause(e));
            }
        }

        @Override
        public void close() {
            try {
                channel.close();
            } catch (IOException e) {
                linkListener.broken(device, cause(e));
            }
        }
    }
}
