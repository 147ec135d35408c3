package org.hotlap.dds;

import com.sun.jna.Pointer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member of a ROS 2 network. Closing it ends its publishers and subscriptions, which then do nothing. */
public final class Participant implements AutoCloseable {
    private static final int KEEP_LAST = 0;

    private final Cyclone cyclone;
    private final DdsFunctions dds;
    private final Domain domain;
    private final int entity;

    private Participant(Cyclone cyclone, DdsNetwork network) {
        this.cyclone = cyclone;
        dds = cyclone.functions();
        domain = Domain.open(cyclone, network);
        entity = cyclone.checked(dds.dds_create_participant(network.domain(), null, null));
    }

    /**
     * Joins a network, and starts to look for peers.
     *
     * @throws MissingLibraryException if Cyclone DDS is not installed
     * @throws BadInputException if the interface cannot be used
     */
    public static Participant join(DdsNetwork network) {
        return new Participant(Cyclone.load(), network);
    }

    public <T> Publisher<T> publish(DdsTopic<T> topic) {
        return new Publisher<>(dds, domain.carrier(), topic, endpoint(topic, dds::dds_create_writer));
    }

    public <T> Subscription<T> subscribe(DdsTopic<T> topic) {
        return new Subscription<>(dds, topic, endpoint(topic, dds::dds_create_reader));
    }

    /** The publishers and subscriptions on the network, this participant's own among them. */
    public List<DdsEndpoint> discovered() {
        return DdsEndpoint.discovered(cyclone, entity);
    }

    /** A wait set with no subscription attached yet. */
    public WaitSet waitSet() {
        return new WaitSet(cyclone, cyclone.checked(dds.dds_create_waitset(entity)));
    }

    /** Waits up to a second for reliable messages to be acknowledged, and tells the peers that it leaves. */
    @Override
    public void close() {
        dds.dds_delete(entity);
    }

    private interface Creation {
        int create(int participant, int topic, Pointer qos, @Nullable Pointer listener);
    }

    private int endpoint(DdsTopic<?> topic, Creation creation) {
        int ddsTopic = OpaqueType.topic(cyclone, entity, topic.ddsName(), topic.ddsTypeName());
        var qos = dds.dds_create_qos();
        try {
            dds.dds_qset_reliability(qos, topic.qos().reliable() ? 1 : 0, 0);
            dds.dds_qset_durability(qos, topic.qos().transientLocal() ? 1 : 0);
            dds.dds_qset_history(qos, KEEP_LAST, topic.qos().depth());
            return cyclone.checked(creation.create(entity, ddsTopic, qos, null));
        } finally {
            dds.dds_delete_qos(qos);
        }
    }
}
