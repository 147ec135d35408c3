package org.hotlap.catalogue;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.hotlap.api.Setting;
import org.hotlap.files.Node;

/**
 * The file that makes a folder a plugin, whose strategy runs in a process of its own.
 *
 * @param command the program and its arguments
 * @param files which of the folder's files belong to the plugin, besides this one and those in the command
 */
public record PluginManifest(
        String name,
        String version,
        Slot slot,
        String summary,
        List<Setting<?>> settings,
        boolean usesPlannedInputs,
        List<String> command,
        List<PathMatcher> files) {
    public static final String FILE_NAME = "plugin.yaml";

    private static final int FORMAT = 1;
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]{0,39}");
    private static final Pattern VERSION = Pattern.compile("\\d{1,6}(\\.\\d{1,6}){0,2}");

    public static PluginManifest read(Path file) {
        var document = Node.read(file);
        document.requireFormat(FORMAT);
        document.allowOnly(
                "format", "name", "version", "slot", "summary", "settings", "planned_inputs", "command", "files");
        String name = name(document.get("name"));
        var slot = document.get("slot").oneOf(Slot.ALL, Slot::word);
        return new PluginManifest(
                name,
                version(document.get("version")),
                slot,
                document.find("summary").map(Node::text).orElse("The " + slot.word() + " " + name),
                document.find("settings").map(SettingDeclarations::read).orElse(List.of()),
                document.find("planned_inputs").map(Node::flag).orElse(false),
                command(document.get("command")),
                document.find("files").map(Node::items).orElse(List.of(Node.of("**.py", "files"))).stream()
                        .map(PluginManifest::pattern)
                        .toList());
    }

    /** The program, if it is a file of the plugin's folder and not one of the system. */
    public Optional<Path> ownProgram() {
        return Optional.of(command.get(0))
                .filter(program -> program.contains("/") && !program.startsWith("/"))
                .map(program -> Path.of(program).normalize());
    }

    /** Whether a file, relative to the folder, belongs to the plugin. */
    boolean includes(Path file) {
        return file.toString().equals(FILE_NAME)
                || command.contains(file.toString())
                || command.contains("./" + file)
                || files.stream().anyMatch(pattern -> pattern.matches(file));
    }

    private static String name(Node node) {
        if (!NAME.matcher(node.word()).matches() || node.word().equals(StrategyChoiceReader.NONE)) {
            throw node.error("\"" + node.text() + "\" cannot name a strategy. "
                    + "Use up to 40 letters, digits, hyphens and underscores, beginning with a letter.");
        }
        return node.word();
    }

    private static String version(Node node) {
        if (!VERSION.matcher(node.word()).matches()) {
            throw node.error("\"" + node.text() + "\" is not a version. Write it as in 1.2.0.");
        }
        return node.word();
    }

    private static List<String> command(Node node) {
        var words = node.isList()
                ? node.items().stream().map(Node::text).toList()
                : Stream.of(node.text().split("\\h+", -1))
                        .filter(word -> !word.isEmpty())
                        .toList();
        if (words.isEmpty() || words.get(0).isBlank() || words.stream().anyMatch(word -> word.contains("\0"))) {
            throw node.error("name the program and its arguments, as in [python3, main.py].");
        }
        return words;
    }

    private static PathMatcher pattern(Node node) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + node.text().strip());
        } catch (PatternSyntaxException e) {
            throw node.error("\"" + node.text() + "\" is not a pattern of file names: " + e.getDescription() + ".");
        }
    }
}
