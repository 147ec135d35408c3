package org.hotlap.recorder.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.catalogue.StrategyChoiceReader;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.slots.journal.Request;

/** A driver's requests as JSON, with strategies as profiles spell them. */
public final class Requests {
    private static final String KIND = "request";

    private Requests() {}

    public static String write(Request request) {
        var keys = new TreeMap<String, Object>();
        if (request instanceof Request.Swap swap) {
            keys.putAll(Map.of("slot", swap.slot(), "choice", swap.choice().plain()));
        } else if (request instanceof Request.Detect detect) {
            keys.put(
                    "detectors",
                    detect.detectors().stream().map(StrategyChoice::plain).toList());
        } else if (request.getClass().getRecordComponents().length > 0) {
            keys.put("values", request);
        }
        keys.put(KIND, request.getClass().getSimpleName());
        return Json.write(keys);
    }

    /** Reads a request back; {@code source} is what messages call it. */
    public static Request read(String json, String source, StrategyChoiceReader choices) {
        var node = Node.parse(json, source);
        var type = node.get(KIND)
                .oneOf(
                        Stream.of(Request.class, Request.SlotChange.class)
                                .flatMap(parent -> Stream.of(parent.getPermittedSubclasses()))
                                .filter(Class::isRecord)
                                .toList(),
                        kind -> kind.getSimpleName().toLowerCase(Locale.ROOT));
        if (type == Request.Swap.class) {
            var slot = node.get("slot").oneOf(List.of(Slot.values()), Slot::word);
            return new Request.Swap(slot, choices.read(slot, node.get("choice")));
        }
        if (type == Request.Detect.class) {
            return new Request.Detect(node.get("detectors").items().stream()
                    .map(item -> choices.read(Slot.DETECTOR, item))
                    .toList());
        }
        try {
            return (Request) Json.MAPPER.convertValue(
                    node.find("values").map(Node::plain).orElse(Map.of()), type);
        } catch (IllegalArgumentException e) {
            throw node.error("this is no " + type.getSimpleName() + " request. Fetch the file again.");
        }
    }
}
