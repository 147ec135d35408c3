package org.hotlap.kit.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Slot;
import org.hotlap.files.AtomicFile;

/** A new strategy's files, made from templates in which {@code {{key}}} stands for a value. */
final class Project {
    static final List<String> SLOTS = Slot.ALL.stream().map(Slot::word).toList();

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final int LONGEST_NAME = 40;
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    private final String slot;
    private final String name;
    private final Language language;
    private final Path home;

    /** For the distribution in {@code home}. */
    Project(String slot, String name, Language language, Path home) {
        if (!NAME.matcher(name).matches() || name.length() > LONGEST_NAME || name.equals("none")) {
            throw new BadInputException("NAME: \"" + name + "\" cannot name a strategy. Use up to " + LONGEST_NAME
                    + " lower-case letters, digits and hyphens, beginning with a letter, as in \"late-apex\".");
        }
        this.slot = slot;
        this.name = name;
        this.language = language;
        this.home = home;
    }

    /** Writes into a folder that is new or empty, and returns the files' paths inside it. */
    List<String> write(Path folder) {
        var present = folder.toFile().list();
        if (Files.exists(folder) && (present == null || present.length > 0)) {
            throw new BadInputException(folder + ": this exists, and is not an empty folder. Name another with --out.");
        }
        var files = new LinkedHashMap<String, String>();
        language.files().forEach((file, template) -> files.put(filled(file), filled(template(filled(template)))));
        files.forEach((file, text) -> AtomicFile.write(folder.resolve(file), text));
        return List.copyOf(files.keySet());
    }

    /** The command that drives a lap with it. */
    String lap() {
        var row = Slot.ALL.get(SLOTS.indexOf(slot));
        // Those that deal with opponents need one.
        String use = "--cars " + (row == Slot.DETECTOR || row == Slot.TRACKER || row == Slot.PREDICTOR ? 2 : 1) + " --"
                + row.key() + " " + name;
        return "hotlap race --plugins " + language.pluginFolder() + " --track lvms --laps 1 --speed-limit 60 " + use;
    }

    private String filled(String text) {
        return PLACEHOLDER.matcher(text).replaceAll(key -> Matcher.quoteReplacement(value(key.group(1))));
    }

    private String value(String key) {
        return switch (key) {
            case "name" -> name;
            case "Name" -> camel(stem());
            case "slot" -> slot;
            case "Slot" -> camel(slot);
            case "package" -> javaPackage();
            case "packageFolder" -> javaPackage().replace('.', '/');
            case "module" -> stem().replace('-', '_') + "_" + slot;
            case "home" -> home.toString().replace("&", "&amp;").replace("<", "&lt;");
            case "quotedHome" -> home.toString().replace("\\", "\\\\").replace("\"", "\\\"");
            case "settings" -> template(slot + "/settings.yaml").stripTrailing();
            case "build" -> String.join("\n", language.build());
            case "lap" -> lap();
            default -> throw new IllegalStateException("No value is named " + key);
        };
    }

    private String template(String path) {
        try (var text = Project.class.getResourceAsStream("/templates/" + path + ".txt")) {
            if (text == null) {
                throw new BadInputException(
                        "There is no " + slot + " template in " + language.word() + ". Choose another language.");
            }
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With the slot at its end, no name can be a keyword of Java's. */
    private String javaPackage() {
        return "team." + stem().replace("-", "") + slot;
    }

    /** Classes and package add the slot themselves. */
    private String stem() {
        return name.replaceFirst("-" + slot + "$", "");
    }

    private static String camel(String words) {
        return Stream.of(words.split("-", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }
}
