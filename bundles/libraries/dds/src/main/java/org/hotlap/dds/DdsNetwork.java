package org.hotlap.dds;

import java.util.regex.Pattern;
import org.hotlap.api.BadInputException;

/**
 * Where a participant looks for its peers.
 *
 * @param domain ROS 2's domain ID
 * @param device the name of a network interface, or {@link #AUTOMATIC}
 */
public record DdsNetwork(int domain, String device) {
    private static final Pattern DEVICE = Pattern.compile("[\\w.:@-]{1,15}");

    /** Leaves the interface to Cyclone DDS and to the configuration that CYCLONEDDS_URI names. */
    public static final String AUTOMATIC = "auto";
    /** Past this the domain's ports would not fit in 16 bits. */
    public static final int LAST_DOMAIN = 232;
    /** Domain 0 on this computer alone. */
    public static final DdsNetwork LOOPBACK = new DdsNetwork(0, "lo");

    public DdsNetwork {
        if (domain < 0 || domain > LAST_DOMAIN) {
            throw new BadInputException("The DDS domain cannot be " + domain + ". Use 0 to " + LAST_DOMAIN + ".");
        }
        if (!DEVICE.matcher(device).matches()) {
            throw new BadInputException(
                    "\"" + device + "\" is not the name of a network interface. `ip link` lists them.");
        }
    }
}
