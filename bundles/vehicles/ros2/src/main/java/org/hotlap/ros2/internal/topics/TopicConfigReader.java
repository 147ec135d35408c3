package org.hotlap.ros2.internal.topics;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hotlap.api.BadInputException;
import org.hotlap.dds.DdsNetwork;
import org.hotlap.dds.DdsTopic;
import org.hotlap.dds.Qos;
import org.hotlap.files.Node;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.messages.MessageDialect;
import org.hotlap.messages.MessageFolder;
import org.hotlap.messages.MessageType;
import org.hotlap.messages.ros.Novatel;
import org.hotlap.vehicle.link.LinkContext;

/** Reads the settings that say where topics are: the network, the dialect, and each topic's name and quality. */
public final class TopicConfigReader {
    public static final List<String> KEYS = List.of("domain", "interface", "dialect", "messages", "qos", "topics");

    private static final List<String> QOS_KEYS = List.of("reliability", "durability", "depth");
    private static final List<String> TOPIC_KEYS = List.of("name", "type", "reliability", "durability", "depth");
    private static final List<String> OFF = List.of("off", "false", "no", "none");
    private static final int DEEPEST = 10_000;

    private final LinkContext context;
    private final MessageDialect dialect;
    private final Optional<MessageFolder> messages;
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> typed = new HashSet<>();
    private final Set<String> sharing = new HashSet<>();
    private final Map<String, String> keysByName = new HashMap<>();

    /** How a topic is carried unless the settings say otherwise. */
    public enum Traffic {
        /** As the racing simulators have it. */
        REPORTS(10, false),
        /** Sweeps and pictures, of which only the newest matter, and which drivers often publish best-effort. */
        SCANS(2, true),
        /** All the frames of a bus. */
        FRAMES(512, false),
        /** What is sent once, and kept for those who subscribe later. */
        LATCHED(1, false);

        private final int depth;
        private final boolean lenient;

        Traffic(int depth, boolean lenient) {
            this.depth = depth;
            this.lenient = lenient;
        }
    }

    public TopicConfigReader(LinkContext context) {
        this.context = context;
        dialect = context.find("dialect")
                .map(node -> node.oneOf(
                        List.of(MessageDialect.values()), each -> each.name().toLowerCase(Locale.ROOT)))
                .orElse(MessageDialect.AWSIM);
        messages = context.find("messages").map(node -> node.blaming(() -> new MessageFolder(context.file(node))));
        context.find("qos").ifPresent(qos -> qos.allowOnly(QOS_KEYS));
    }

    public MessageDialect dialect() {
        return dialect;
    }

    public DdsNetwork network() {
        int domain = context.find("domain")
                .map(node -> node.integer(0, DdsNetwork.LAST_DOMAIN))
                .orElse(0);
        var device = context.find("interface");
        try {
            return new DdsNetwork(
                    domain, device.map(node -> node.text().strip()).orElse(DdsNetwork.LOOPBACK.device()));
        } catch (BadInputException e) {
            throw device.orElseThrow().error(String.valueOf(e.getMessage()));
        }
    }

    /** A topic that may be switched off. */
    public <T> Optional<TopicConfig<T>> optional(String key, String name, Class<T> type, Traffic traffic) {
        known.add(key);
        return entry(key).filter(TopicConfigReader::isOff).isPresent()
                ? Optional.empty()
                : Optional.of(required(key, name, type, traffic));
    }

    /** The same for a topic that only one dialect has, and a team's own messages may lack. */
    public <T> Optional<TopicConfig<T>> onlyIn(
            MessageDialect having, String key, String name, Class<T> type, Traffic traffic) {
        String typeName = MessageType.in(having, type).name();
        boolean defined = messages.filter(own -> own.hasPackageOf(typeName))
                .map(own -> own.find(typeName).isPresent())
                .orElse(dialect == having);
        return defined ? optional(key, name, type, traffic) : Optional.empty();
    }

    /** As {@link #optional}, for a topic that another sensor may be on too. */
    public <T> Optional<TopicConfig<T>> shared(String key, String name, Class<T> type, Traffic traffic) {
        sharing.add(key);
        return optional(key, name, type, traffic);
    }

    public <T> TopicConfig<T> required(String key, String name, Class<T> type, Traffic traffic) {
        known.add(key);
        if (entry(key).filter(TopicConfigReader::isOff).isPresent()) {
            throw entry(key).orElseThrow().error("the link cannot do without this topic. Give its name.");
        }
        entry(key).filter(Node::isMapping).ifPresent(node -> node.allowOnly(TOPIC_KEYS));
        var reliable = quality(key, "reliability").map(node -> is(node, "reliable", "best_effort"));
        var qos = new Qos(
                reliable.orElse(true),
                quality(key, "durability")
                        .map(node -> is(node, "transient_local", "volatile"))
                        .orElse(traffic == Traffic.LATCHED),
                quality(key, "depth").map(node -> node.integer(1, DEEPEST)).orElse(traffic.depth));
        String chosen = name(key, name);
        return new TopicConfig<>(
                new DdsTopic<>(chosen, layout(type, chosen), qos), traffic.lenient && reliable.isEmpty());
    }

    /** Which of several message types a topic has; the first unless the settings say. */
    public String type(String key, String... choices) {
        typed.add(key);
        return part(key, "type")
                .map(node -> node.oneOf(List.of(choices), word -> word))
                .orElse(choices[0]);
    }

    /** Refuses what the settings say of topics that nobody has asked for. */
    public void refuseUnknownKeys() {
        context.find("topics").ifPresent(topics -> topics.allowOnly(known));
        for (String key : known) {
            part(key, "type").filter(node -> !typed.contains(key)).ifPresent(node -> {
                throw node.error("this topic has only one type. Leave the key out.");
            });
        }
    }

    /** The team's own layout where its folder has the type's package, and otherwise the dialect's. */
    private <T> MessageType<T> layout(Class<T> record, String topic) {
        var usual = MessageType.in(dialect, record);
        // NovAtel's driver gives this log a type of its own, where the simulators use BESTPOS.
        var type =
                dialect == MessageDialect.NOVATEL && record == Novatel.BESTPOS.class && topic.endsWith("/bestgnsspos")
                        ? usual.renamed("BESTGNSSPOS")
                        : usual;
        if (messages.isEmpty() || !messages.get().hasPackageOf(type.name())) {
            return type;
        }
        var place = context.find("messages").orElseThrow();
        try {
            return type.laidOutAs(messages.get()
                    .find(type.name())
                    .orElseThrow(() -> place.error("the package has no " + type.name() + ", which " + topic
                            + " needs. Choose another type for that topic, or switch it off.")));
        } catch (MalformedMessageException e) {
            throw place.error(topic + " cannot be used as " + messages.get() + " defines it: " + e.getMessage() + ".");
        }
    }

    private String name(String key, String usual) {
        var given = entry(key).flatMap(node -> node.isMapping() ? node.find("name") : Optional.of(node));
        String name = given.map(node -> node.text().strip())
                .map(text -> text.startsWith("/") ? text : "/" + text)
                .orElse(usual);
        var place = given.orElse(context.settings());
        if (!DdsTopic.isName(name)) {
            throw place.error("\"" + name + "\" is not the name of a ROS 2 topic. Use letters, digits and underscores"
                    + " between slashes, as in " + usual + ".");
        }
        String other = sharing.contains(key) ? null : keysByName.putIfAbsent(name, key);
        if (other != null) {
            throw place.error("both " + other + " and " + key + " are on " + name + ". Give each a topic of its own.");
        }
        return name;
    }

    private Optional<Node> quality(String key, String policy) {
        return part(key, policy).or(() -> context.find("qos").flatMap(qos -> qos.find(policy)));
    }

    private Optional<Node> part(String key, String part) {
        return entry(key).filter(Node::isMapping).flatMap(node -> node.find(part));
    }

    private Optional<Node> entry(String key) {
        return context.find("topics").flatMap(topics -> topics.find(key));
    }

    private static boolean isOff(Node entry) {
        return !entry.isMapping() && OFF.contains(entry.word());
    }

    private static boolean is(Node node, String yes, String no) {
        return node.oneOf(List.of(yes, no), word -> word).equals(yes);
    }
}
