package org.hotlap.profile;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.catalogue.Slot;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;

/** A resolved profile in which each car has all its keys, for people to read and compare. */
public final class ExpandedProfile {
    private static final String CARS = "cars";
    private static final String DEFAULT = "default";

    private ExpandedProfile() {}

    /** With the keys at the top moved into the cars, and strategies in their long form. */
    public static Node of(Node document) {
        var keys = new LinkedHashMap<>(document.entries());
        var cars = document.find(CARS)
                .orElse(Node.of(
                        String.valueOf(
                                EntryReader.defaultCount(document.find("link").isPresent())),
                        DEFAULT));
        keys.keySet().removeAll(EntryReader.KEYS);
        keys.put(
                CARS,
                cars.replacedBy(BaseProfiles.merge(CARS, cars.replacedBy(List.<Node>of()), cars).items().stream()
                        .map(car -> car(BaseProfiles.asMapping(car), document))
                        .toList()));
        return document.replacedBy(keys);
    }

    /** The same with every default filled in. */
    public static Node withDefaults(Profile profile) {
        var stated = of(profile.resolved().document());
        var defaults = node(Json.MAPPER.valueToTree(PortableProfile.of(profile).document()))
                .with("rules", Node.of(Profile.word(profile.rules().kind()), DEFAULT));
        var cars = new ArrayList<Node>();
        for (var car : stated.get(CARS).items()) {
            var usual = defaults.get(CARS).items().get(cars.size()).with("car", Node.of("av21", DEFAULT));
            var filled = fill(car, usual);
            for (var slot : Slot.ALL) {
                // A strategy's own map lacks the usual fallback.
                filled = slot.takesSeveral()
                        ? filled
                        : filled.with(slot.key(), fill(filled.get(slot.key()), usual.get(slot.key())));
            }
            cars.add(filled);
        }
        return fill(stated.with(CARS, stated.get(CARS).replacedBy(cars)), defaults);
    }

    private static Node fill(Node stated, Node defaults) {
        var keys = new LinkedHashMap<>(defaults.entries());
        keys.putAll(stated.entries());
        return stated.replacedBy(keys);
    }

    private static Node car(Node own, Node document) {
        var keys = new LinkedHashMap<>(Map.of("name", own.get("name")));
        EntryReader.KEYS.forEach(key -> own.find(key)
                .or(() -> document.find(key))
                .ifPresent(value -> keys.put(
                        key,
                        Slot.withKey(key)
                                        .filter(slot -> !slot.takesSeveral() && !value.isMapping())
                                        .isPresent()
                                ? value.replacedBy(Map.of("use", value))
                                : value)));
        return own.replacedBy(keys);
    }

    private static Node node(JsonNode value) {
        var leaf = Node.of(value.asText(), DEFAULT);
        if (value.isObject()) {
            var entries = new LinkedHashMap<String, Node>();
            value.properties().forEach(entry -> entries.put(entry.getKey(), node(entry.getValue())));
            return leaf.replacedBy(entries);
        }
        return value.isArray()
                ? leaf.replacedBy(value.valueStream().map(ExpandedProfile::node).toList())
                : leaf;
    }
}
