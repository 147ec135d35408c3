package org.hotlap.itests.manual;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Numerals;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;

/** The manual's generated pages, from what the built distribution says of its commands and strategies. */
public final class ReferencePages {
    private static final String NOTICE =
            "<!-- Generated from the declarations in the code by ./run-tests --docs. Do not edit. -->\n";

    private ReferencePages() {}

    /** Rewrites the pages. */
    public static void main(String[] none) {
        all().forEach((name, text) -> AtomicFile.write(Hotlap.CHECKOUT.resolve(name), text));
    }

    /** The text of each page, by its path in the checkout. */
    static Map<String, String> all() {
        return Map.of("docs/command-options.md", commands(), "docs/strategy-settings.md", strategies());
    }

    private static String commands() {
        var page = new StringBuilder(NOTICE).append("""
                # Command options

                This is what `hotlap COMMAND --help` prints. [Commands](commands.md) says which guide covers each command.
                """);
        addCommand(List.of(), page);
        return page.toString();
    }

    private static void addCommand(List<String> words, StringBuilder page) {
        var help = SharedHotlap.json(with(words, "--help").toArray());
        page.append("\n## %s\n\n```text\n%s\n```\n"
                .formatted(
                        ("hotlap " + String.join(" ", words)).strip(),
                        help.required("usage").asText()));
        help.required("commands").forEach(name -> addCommand(with(words, name.asText()), page));
    }

    private static String strategies() {
        var page = new StringBuilder(NOTICE).append("""
                # Strategy settings

                ```yaml
                controller: {use: lqr, speed_gain: 3}
                ```

                A [profile](profiles.md) gives settings beside `use`. On the command line, write `--set controller.speed_gain=3`.
                `hotlap strategies --plugins DIR` lists your own strategies in the same way.
                """);
        for (var strategy : SharedHotlap.json("strategies").required("strategies")) {
            page.append("\n## %s `%s`\n\n%s. Bundle: `%s`.\n"
                    .formatted(
                            text(strategy, "slot"),
                            text(strategy, "name"),
                            text(strategy, "summary"),
                            text(strategy, "bundle")));
            if (!strategy.required("settings").isEmpty()) {
                page.append("\n| Setting | Default | Range | Unit | Meaning |\n| --- | --- | --- | --- | --- |\n");
                strategy.required("settings").forEach(setting -> page.append(row(setting)));
            }
        }
        return page.toString();
    }

    private static String row(JsonNode setting) {
        var value = setting.path("default");
        return Stream.of(
                        "`" + text(setting, "name") + "`",
                        value.isDouble() ? Numerals.show(value.asDouble()) : value.asText(),
                        text(setting, "range"),
                        text(setting, "unit"),
                        text(setting, "help"))
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String text(JsonNode node, String key) {
        return node.required(key).asText();
    }

    private static List<String> with(List<String> words, String last) {
        var longer = new ArrayList<>(words);
        longer.add(last);
        return longer;
    }
}
