package org.hotlap.catalogue;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.files.CommandFiles;
import org.hotlap.files.Node;

/**
 * Reads choices as profiles write them: a name, or {@code use} with settings, a {@code fallback} and a {@code shadow}.
 * Where no fallback is named, the slot's usual one is filled in; {@code fallback: none} goes without.
 */
public final class StrategyChoiceReader {
    static final String USE = "use";
    static final String FALLBACK = "fallback";
    static final String SHADOW = "shadow";
    static final String NONE = "none";

    private final Catalogue catalogue;
    private final Path folder;

    /** Reads against these strategies. A setting that names a file is relative to the folder. */
    public StrategyChoiceReader(Catalogue catalogue, Path folder) {
        this.catalogue = catalogue;
        this.folder = folder;
    }

    /** A strategy at its default settings, with the slot's usual fallback. */
    public StrategyChoice named(Slot slot, String name) {
        catalogue.require(slot, name);
        return withUsualFallback(slot, StrategyChoice.of(name));
    }

    /** The choice that a value of a profile, or of an option, spells. */
    public StrategyChoice read(Slot slot, Node node) {
        var choice = readWithFallback(slot, node);
        if (key(node, FALLBACK).isEmpty()) {
            choice = withUsualFallback(slot, choice);
        }
        var shadow = key(node, SHADOW).filter(StrategyChoiceReader::namesOne);
        return shadow.isPresent() ? choice.withShadow(readStandby(slot, shadow.get())) : choice;
    }

    private StrategyChoice withUsualFallback(Slot slot, StrategyChoice choice) {
        return slot.fallbacksFor(choice.strategy()).stream()
                .filter(name -> catalogue.find(slot, name).isPresent())
                .findFirst()
                .map(name -> choice.withFallback(StrategyChoice.of(name)))
                .orElse(choice);
    }

    private StrategyChoice readStandby(Slot slot, Node node) {
        var shadow = key(node, SHADOW);
        if (shadow.isPresent()) {
            throw shadow.get().error("only the strategy in charge can have a shadow. Move the key up there.");
        }
        return readWithFallback(slot, node);
    }

    private StrategyChoice readWithFallback(Slot slot, Node node) {
        var name = node.isMapping() ? node.get(USE) : node;
        var descriptor = descriptor(slot, name);
        var choice = StrategyChoice.of(name.word());
        if (node.isMapping()) {
            choice = choice.withSettings(settings(descriptor, node));
        }
        var fallback = key(node, FALLBACK).filter(StrategyChoiceReader::namesOne);
        return fallback.isPresent() ? choice.withFallback(readStandby(slot, fallback.get())) : choice;
    }

    private StrategyDescriptor descriptor(Slot slot, Node name) {
        String word = name.word();
        return name.blaming(() -> catalogue.require(slot, word));
    }

    private Settings settings(StrategyDescriptor descriptor, Node node) {
        var keys = new ArrayList<>(List.of(USE, FALLBACK, SHADOW));
        var chosen = new HashMap<String, Object>();
        for (var setting : descriptor.settings()) {
            String key = setting.name().toLowerCase(Locale.ROOT);
            keys.add(key);
            node.find(key).ifPresent(text -> {
                var value = value(setting, text);
                chosen.put(setting.name(), text.blaming(() -> setting.accept(value)));
            });
        }
        node.allowOnly(keys);
        return new Settings(chosen);
    }

    private Object value(Setting<?> setting, Node node) {
        var type = setting.type();
        if (type.equals(Double.class)) {
            return node.number(-Double.MAX_VALUE, Double.MAX_VALUE);
        } else if (type.equals(Integer.class)) {
            return node.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        } else if (type.equals(Boolean.class)) {
            return node.flag();
        } else if (type.equals(Path.class)) {
            return file(node);
        }
        // Free text is kept as typed; one of a few words is read in any letter case.
        return Stream.of(setting.range().split(", ", -1))
                .filter(word -> word.equalsIgnoreCase(node.word()))
                .findFirst()
                .orElse(node.text());
    }

    private Path file(Node node) {
        try {
            var file = folder.resolve(node.text()).toAbsolutePath().normalize();
            if (!Files.exists(file)) {
                throw node.error("there is no file " + file + ". Correct the path.");
            }
            return CommandFiles.input(file);
        } catch (InvalidPathException e) {
            throw node.error("this is not a path: " + e.getReason() + ".");
        }
    }

    private static Optional<Node> key(Node node, String key) {
        return node.isMapping() ? node.find(key) : Optional.empty();
    }

    private static boolean namesOne(Node node) {
        return node.isMapping() || !node.word().equals(NONE);
    }

    /** All that fills a slot. Several strategies are a list, names with commas between them, or the word "none". */
    public List<StrategyChoice> readAll(Slot slot, Node node) {
        if (!slot.takesSeveral()) {
            return List.of(read(slot, node));
        }
        var all = !node.isScalar()
                ? node.items().stream().map(item -> read(slot, item)).toList()
                : Stream.of(node.word().split(",", -1))
                        .map(String::strip)
                        .filter(name -> !name.equals(NONE))
                        .map(name -> node.blaming(() -> named(slot, name)))
                        .toList();
        if (all.stream().map(StrategyChoice::name).distinct().count() < all.size()) {
            throw node.error("a " + slot.word() + " is named twice. Name each once.");
        }
        return all;
    }
}
