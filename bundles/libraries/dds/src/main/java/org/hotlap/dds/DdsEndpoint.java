package org.hotlap.dds;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A publisher or a subscription that discovery has found.
 *
 * @param topic as ROS 2 names it
 * @param type such as {@code sensor_msgs/msg/Imu}
 */
public record DdsEndpoint(String topic, String type, boolean publishes, boolean reliable, boolean transientLocal) {
    /** The built-in topics, and the places in {@code dds_builtintopic_endpoint_t}. */
    private static final int PUBLICATIONS = 0x7FFF_0003;

    private static final int SUBSCRIPTIONS = 0x7FFF_0004;
    private static final int TOPIC_NAME = 40;
    private static final int TYPE_NAME = 48;
    private static final int QOS = 56;

    /** All that a participant knows of now. */
    static List<DdsEndpoint> discovered(Cyclone cyclone, int participant) {
        var dds = cyclone.functions();
        var found = new ArrayList<DdsEndpoint>();
        for (int kind : List.of(PUBLICATIONS, SUBSCRIPTIONS)) {
            int reader = cyclone.checked(dds.dds_create_reader(participant, kind, null, null));
            try (var sample = new Memory(Native.POINTER_SIZE);
                    var info = new Memory(Subscription.INFO_BYTES)) {
                for (sample.clear(); dds.dds_take(reader, sample, info, 1, 1) == 1; sample.clear()) {
                    if (info.getByte(Subscription.VALID_DATA_OFFSET) != 0) {
                        read(dds, sample.getPointer(0), kind == PUBLICATIONS).ifPresent(found::add);
                    }
                    dds.dds_return_loan(reader, sample, 1);
                }
            } finally {
                dds.dds_delete(reader);
            }
        }
        return found;
    }

    private static Optional<DdsEndpoint> read(DdsFunctions dds, Pointer endpoint, boolean publishes) {
        String topic = endpoint.getPointer(TOPIC_NAME).getString(0);
        String type = endpoint.getPointer(TYPE_NAME)
                .getString(0)
                .replace("::dds_::", "::")
                .replace("::", "/")
                .replaceFirst("_$", "");
        int[] reliability = {0};
        int[] durability = {0};
        dds.dds_qget_reliability(endpoint.getPointer(QOS), reliability, null);
        dds.dds_qget_durability(endpoint.getPointer(QOS), durability);
        return topic.startsWith("rt/")
                ? Optional.of(
                        new DdsEndpoint(topic.substring(2), type, publishes, reliability[0] == 1, durability[0] > 0))
                : Optional.empty();
    }
}
