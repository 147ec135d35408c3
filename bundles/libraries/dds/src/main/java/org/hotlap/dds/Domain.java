package org.hotlap.dds;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hotlap.api.BadInputException;

/** A DDS domain of this process. Cyclone DDS configures each once, so it lasts until the process ends. */
final class Domain {
    /**
     * A cloud of several megabytes fits the socket's buffer as far as the kernel allows, and no writer is held up by
     * what its readers have not yet acknowledged. Without multicast, peers on this computer are still found.
     */
    private static final String CONFIGURATION = """
            <General>%s</General>
            <Discovery><MaxAutoParticipantIndex>60</MaxAutoParticipantIndex></Discovery>
            <Internal>
              <MaxSampleSize>128MiB</MaxSampleSize>
              <SocketReceiveBufferSize max="16MiB"/>
              <Watermarks><WhcHigh>256MiB</WhcHigh><WhcAdaptive>false</WhcAdaptive></Watermarks>
            </Internal>""";

    private static final Map<Integer, Domain> OPEN = new HashMap<>();

    /** Where {@code struct ddsi_serdata} has its type. */
    private static final int SERTYPE_OFFSET = 24;

    private final DdsNetwork network;
    private final Pointer carrier;

    private Domain(DdsNetwork network, Pointer carrier) {
        this.network = network;
        this.carrier = carrier;
    }

    static synchronized Domain open(Cyclone cyclone, DdsNetwork network) {
        var domain = OPEN.computeIfAbsent(network.domain(), id -> create(cyclone, network));
        if (!domain.network.equals(network)) {
            throw new BadInputException(
                    "DDS domain " + network.domain() + " cannot be on both " + domain.network.device() + " and "
                            + network.device() + ". Give all links of one domain the same interface.");
        }
        return domain;
    }

    /** A type in which any bytes can be wrapped. A writer converts them to its own. */
    Pointer carrier() {
        return carrier;
    }

    private static Domain create(Cyclone cyclone, DdsNetwork network) {
        String users = Objects.requireNonNullElse(System.getenv("CYCLONEDDS_URI"), "");
        String interfaces = !new UserConfiguration(users).leavesInterfaceTo(network.device())
                ? ""
                : "<Interfaces><NetworkInterface name=\"" + network.device() + "\"/></Interfaces>";
        String own = "<CycloneDDS><Domain id=\"any\">" + CONFIGURATION.formatted(interfaces) + "</Domain></CycloneDDS>";

        if (cyclone.functions().dds_create_domain(network.domain(), users.isBlank() ? own : own + "," + users) < 0) {
            throw new BadInputException("Cyclone DDS cannot start on the interface " + network.device()
                    + ". Name one that `ip link` lists as up"
                    + (users.isBlank() ? "." : ", and check CYCLONEDDS_URI."));
        }
        return new Domain(network, findCarrier(cyclone, network));
    }

    /** Version 0.10 has no call that gives a topic's type, but each sample names it. So one is sent and taken back. */
    private static Pointer findCarrier(Cyclone cyclone, DdsNetwork network) {
        var dds = cyclone.functions();
        int participant = cyclone.checked(dds.dds_create_participant(network.domain(), null, null));
        var made = new ArrayList<Integer>();
        try (var sample = new Memory(Long.BYTES);
                var info = new Memory(Subscription.INFO_BYTES)) {
            String name = "hotlap/carrier_" + ProcessHandle.current().pid();
            int topic = OpaqueType.topic(cyclone, participant, name, "hotlap::Carrier");
            int reader = cyclone.checked(dds.dds_create_reader(participant, topic, null, null));
            int writer = cyclone.checked(dds.dds_create_writer(participant, topic, null, null));
            made.addAll(List.of(writer, reader, topic));
            cyclone.checked(dds.dds_write(writer, sample));
            if (dds.dds_takecdr(reader, sample, 1, info, Subscription.ANY_STATE) != 1) {
                throw new IllegalStateException("Cyclone DDS did not deliver a sample within this process");
            }
            var serdata = sample.getPointer(0);
            var carrier = dds.ddsi_sertype_ref(serdata.getPointer(SERTYPE_OFFSET));
            dds.ddsi_serdata_unref(serdata);
            return carrier;
        } finally {
            // The participant stays, so that a peer which is found just now never meets a domain with no member.
            made.forEach(dds::dds_delete);
        }
    }
}
