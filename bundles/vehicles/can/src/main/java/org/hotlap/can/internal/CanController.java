package org.hotlap.can.internal;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hotlap.vehicle.link.LinkListener;

/** What Linux says of a CAN controller's health: its error frames (linux/can/error.h), and whether it restarts by itself. */
final class CanController {
    /** The classes of error frames that are asked for. */
    static final int ERRORS = 0x1 | 0x4 | 0x20 | 0x40 | 0x100;

    private static final int BUS_OFF = 0x40;
    private static final int RESTARTED = 0x100;
    private static final int NO_ACKNOWLEDGEMENT = 0x20;
    private static final Pattern NEVER_RESTARTS = Pattern.compile("restart-ms 0\\b");

    private final String device;
    private final LinkListener listener;
    private final boolean neverRestarts;
    private boolean off;

    /** {@code details} is the output of {@code ip -details link show}. A virtual interface has no restart time. */
    CanController(String device, String details, LinkListener listener) {
        this.device = device;
        this.listener = listener;
        neverRestarts = NEVER_RESTARTS.matcher(details).find();
    }

    /** Empty where there is no {@code ip} to ask. */
    static String details(String device) {
        try (var output = new ProcessBuilder("ip", "-details", "link", "show", "dev", device)
                .redirectErrorStream(true)
                .start()
                .inputReader()) {
            return output.lines().collect(Collectors.joining("\n"));
        } catch (IOException noProgram) {
            return "";
        }
    }

    /** Takes the identifier of an error frame. */
    void error(int classes) {
        off = (classes & BUS_OFF) != 0 || (off && (classes & RESTARTED) == 0);
        if (!off && (classes & RESTARTED) == 0) {
            listener.malformed(
                    device,
                    (classes & NO_ACKNOWLEDGEMENT) != 0
                            ? "no node acknowledges frames. Check the wiring, the termination and the bit rate"
                            : "the controller reports errors on the bus");
        }
    }

    /** Repeats what lasts, at every tick. */
    void report() {
        if (off) {
            listener.broken(device, "the controller is bus-off after a burst of errors, and sends nothing");
        }
        if (neverRestarts) {
            listener.unfit(
                    device,
                    "it would stay off after a burst of errors. Take it down, and run \"ip link set " + device
                            + " type can restart-ms 100\"");
        }
    }
}
