package org.hotlap.profile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotlap.api.Setting;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.files.Numerals;
import org.hotlap.sim.Start;
import org.hotlap.sim.world.Fault;
import org.hotlap.track.survey.TrackOptions;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.hotlap.vehicle.link.WireFault;
import org.jspecify.annotations.Nullable;

/** A JSON Schema of profiles, for editors. It knows the canonical spelling only, and less than {@code hotlap check}. */
public final class ProfileSchema {
    private static final YAMLMapper YAML = new YAMLMapper();

    private final JsonNode parts;
    private final ObjectNode definitions;

    private ProfileSchema() {
        try (var text = Objects.requireNonNull(ProfileSchema.class.getResourceAsStream("/schema.yaml"))) {
            parts = YAML.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        definitions = parts.withObjectProperty("definitions");
    }

    /** With the names and settings of these strategies. */
    public static JsonNode of(Catalogue catalogue) {
        return new ProfileSchema().whole(catalogue);
    }

    private JsonNode whole(Catalogue catalogue) {
        keywords("start", Start.values());
        keywords("rules", RaceFormat.Kind.values());
        keywords(
                "fault",
                Stream.<Enum<?>>concat(Stream.of(Fault.values()), Stream.of(WireFault.values()))
                        .toArray(Enum<?>[]::new));
        keywords("flag", TrackFlag.values());
        keywords("vehicle_flag", VehicleFlag.values());
        for (var slot : Slot.values()) {
            definitions.set(
                    slot.word(),
                    choice(
                            slot,
                            catalogue.descriptors().stream()
                                    .filter(descriptor -> descriptor.slot() == slot)
                                    .toList()));
        }
        definitions.set("survey", mapping(TrackOptions.KEYS, parts.path("survey")::get, "use"));
        definitions.set("entry", mapping(EntryReader.KEYS, parts.path("entry")::get, "name"));
        definitions.set("swap", mapping(Slot.KEYS, parts.path("entry")::get));
        definitions.set("event", mapping(EventReader.KEYS, parts.path("event")::get));
        definitions.set(
                "expect",
                mapping(
                        Stream.of(Expectation.Measure.values())
                                .map(Expectation.Measure::key)
                                .toList(),
                        key -> reference("bounds")));
        var schema = YAML.createObjectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Hotlap profile");
        schema.setAll(mapping(
                Profile.KEYS,
                key -> parts.path(EntryReader.KEYS.contains(key) ? "entry" : "race")
                        .get(key)));
        return schema.set("definitions", definitions);
    }

    private void keywords(String name, Enum<?>[] constants) {
        definitions
                .putObject(name)
                .set(
                        "enum",
                        YAML.valueToTree(Stream.of(constants).map(Profile::word).toList()));
    }

    /** A name, or {@code use} with the settings of the strategy that it names. A base may have given {@code use}. */
    private static JsonNode choice(Slot slot, List<StrategyDescriptor> descriptors) {
        var choice = YAML.createObjectNode();
        var forms = choice.putArray("anyOf");
        var standby = YAML.createObjectNode();
        standby.putArray("anyOf").add(reference(slot.word())).addObject().put("const", "none");
        for (var descriptor : descriptors) {
            var name = YAML.createObjectNode().put("const", descriptor.name()).put("description", descriptor.summary());
            var keys = new LinkedHashMap<String, JsonNode>();
            descriptor.settings().forEach(setting -> keys.put(setting.name(), setting(setting)));
            keys.put("use", name);
            keys.put("fallback", standby);
            keys.put("shadow", standby);
            forms.add(name).add(mapping(keys.keySet(), keys::get));
            var versioned = YAML.createObjectNode().put("type", "string").put("pattern", "^" + descriptor.name() + "@");
            keys.put("use", versioned);
            forms.add(versioned).add(mapping(keys.keySet(), keys::get, "use"));
        }
        return forms.isEmpty() ? YAML.getNodeFactory().booleanNode(false) : choice;
    }

    private static JsonNode setting(Setting<?> setting) {
        var schema = YAML.createObjectNode()
                .put("description", setting.help() + " [" + (setting.range() + " " + setting.unit()).strip() + "]");
        if (setting.defaultValue() instanceof Number) {
            String[] bounds = setting.range().split(" to ", 2);
            schema.put("type", setting.type().equals(Integer.class) ? "integer" : "number");
            for (int i = 0; i < bounds.length; i++) {
                String key = i == 0 ? "minimum" : "maximum";
                Numerals.parse(bounds[i], '.').ifPresent(bound -> schema.put(key, bound));
            }
        } else if (setting.type().equals(Boolean.class)) {
            schema.put("type", "boolean");
        } else if (List.of(setting.range().split(", ", -1))
                .contains(setting.defaultValue().toString())) {
            schema.set("enum", YAML.valueToTree(setting.range().split(", ", -1)));
        } else {
            schema.putArray("type").add("string").add("number");
        }
        return setting.type().equals(Path.class)
                ? schema
                : schema.set("default", YAML.valueToTree(setting.defaultValue()));
    }

    /** These keys and no others. One that has no description may have any value. */
    private static ObjectNode mapping(
            Collection<String> keys, Function<String, @Nullable JsonNode> described, String... required) {
        var schema = YAML.createObjectNode().put("type", "object").put("additionalProperties", false);
        if (required.length > 0) {
            schema.set("required", YAML.valueToTree(required));
        }
        var properties = schema.putObject("properties");
        Stream.concat(Stream.of(required), keys.stream())
                .forEach(key -> properties.set(
                        key, Objects.requireNonNullElseGet(described.apply(key), YAML::createObjectNode)));
        return schema;
    }

    private static JsonNode reference(String definition) {
        return YAML.createObjectNode().put("$ref", "#/definitions/" + definition);
    }
}
