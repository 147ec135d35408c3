package org.hotlap.vehicle.link;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Another simulator or a driver, whose behaviour {@code hotlap sim} can emulate. That does not depend on the profile's settings. */
public enum EmulatedPeer {
    /** Hotlap's own car, which does as the profile says. */
    NONE,
    AWSIM_OVAL,
    AWSIM_ROAD,
    /** dSPACE's SocketCAN bridge. */
    DSPACE,
    /** NovAtel's ROS 2 driver with its stock configuration. */
    NOVATEL;

    public static final String KEY = "emulate";

    public static EmulatedPeer read(LinkContext context) {
        return context.find(KEY)
                .map(node -> node.oneOf(
                        List.of(values()),
                        peer -> peer.name().toLowerCase(Locale.ROOT).replace('_', '-')))
                .orElse(NONE);
    }

    public boolean isAwsim() {
        return this == AWSIM_OVAL || this == AWSIM_ROAD;
    }

    /** The units at the car's end. AWSIM's are those of its set-ups "Default Oval" and "Default RC". */
    public DriveByWire units(DriveByWire believed) {
        return isAwsim()
                ? new DriveByWire(
                        this == AWSIM_OVAL ? 19.5 : 15,
                        this == AWSIM_OVAL ? 200 : 240,
                        6000,
                        false,
                        Set.of(),
                        believed.counterModulus(),
                        believed.carNumber())
                : believed;
    }
}
