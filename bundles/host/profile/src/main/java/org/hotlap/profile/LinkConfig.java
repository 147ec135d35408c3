package org.hotlap.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.files.Node;
import org.hotlap.slots.journal.Request;

/**
 * How a profile's first car is reached when it is not simulated in this process.
 *
 * @param links each a name, or {@code use} with settings; the first takes the commands
 * @param folder what paths in them are relative to
 * @param raceLock whether every swap but one to a fallback is refused
 * @param watchdogTimeout how long the watchdog waits for a tick before it takes control, in seconds
 */
public record LinkConfig(List<Node> links, Path folder, boolean raceLock, double watchdogTimeout, List<Ghost> ghosts) {
    static final List<String> KEYS = List.of("link", "race_lock", "watchdog_ms", "ghosts");

    /** The default lets the watchdog take control within 100 ms. */
    private static final double USUAL_TIMEOUT_MS = 60;

    private static final double LEAST_TIMEOUT_MS = 40;
    private static final double MOST_TIMEOUT_MS = 1000;
    private static final int MAX_LINKS = 8;
    private static final int MAX_GHOSTS = 20;

    /**
     * A virtual opponent, which keeps its offset from the track's reference line.
     *
     * @param start where it is when the car is first released
     * @param speed in m/s
     */
    public record Ghost(RoadPoint start, double speed) {}

    static Optional<LinkConfig> read(KeyScope scope, TrackSetup course) {
        var link = scope.find("link");
        if (link.isEmpty()) {
            KEYS.stream().flatMap(key -> scope.find(key).stream()).findFirst().ifPresent(key -> {
                throw key.error("this applies only on a link. Add one, such as \"link: ros2\", or remove the key.");
            });
            return Optional.empty();
        }
        var links = link.get().items();
        if (links.isEmpty() || links.size() > MAX_LINKS) {
            throw link.get().error("list 1 to " + MAX_LINKS + " links, not " + links.size() + ".");
        }
        var ghosts = scope.find("ghosts").map(Node::items).orElse(List.of());
        if (ghosts.size() > MAX_GHOSTS) {
            throw ghosts.get(MAX_GHOSTS).error("past the limit of " + MAX_GHOSTS + " ghosts.");
        }
        return Optional.of(new LinkConfig(
                links,
                scope.folderOf("link"),
                scope.find("race_lock").map(Node::flag).orElse(false),
                scope.find("watchdog_ms")
                                .map(node -> node.number(LEAST_TIMEOUT_MS, MOST_TIMEOUT_MS))
                                .orElse(USUAL_TIMEOUT_MS)
                        / 1000,
                ghosts.stream().map(node -> ghost(node, course)).toList()));
    }

    /** Why a choice cannot be used on a link, if it, its fallback or its shadow needs the simulator's ground truth. */
    public static Optional<String> refusal(StrategyChoice choice) {
        if (choice.strategy().equals(Slot.TRUTH)) {
            return Optional.of("\"truth\" is the simulator's own knowledge, which no link carries. Use the localizer "
                    + "ekf, the tracker kf, and detectors that read sensors");
        }
        return Stream.concat(choice.fallback().stream(), choice.shadow().stream())
                .flatMap(beside -> refusal(beside).stream())
                .findFirst();
    }

    /** The same for what a request would put in a slot. */
    public static Optional<String> refusal(Request request) {
        List<StrategyChoice> choices = request instanceof Request.SlotChange change ? change.choices() : List.of();
        return choices.stream().flatMap(choice -> refusal(choice).stream()).findFirst();
    }

    private static Ghost ghost(Node node, TrackSetup course) {
        node.allowOnly("s_m", "d_m", "speed_mps");
        return new Ghost(course.place(node), node.get("speed_mps").number(0, EntryReader.MAX_SPEED_MPS));
    }
}
