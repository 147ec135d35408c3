package org.hotlap.debrief;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The debrief's page. Its plots and styles are the pit wall's too. */
public final class DebriefPage {
    /** In the order in which they need each other. */
    private static final List<String> MODULES =
            List.of("dom.js", "strip.js", "laps.js", "lapmap.js", "tables.js", "analysis.js");

    private DebriefPage() {}

    /** One of the page's files. */
    public static Optional<byte[]> file(String name) {
        try (var in = DebriefPage.class.getResourceAsStream("/page/" + name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The page with its files and its data inside it. */
    public static String html(String json) {
        String modules = MODULES.stream()
                .map(name -> text(name).replaceAll("(?m)^import .*\n|^export ", ""))
                .collect(Collectors.joining());
        String styles = Pattern.compile("<link rel=\"stylesheet\" href=\"(.+)\">")
                .matcher(text("debrief.html"))
                .replaceAll(link -> Matcher.quoteReplacement("<style>" + text(link.group(1)) + "</style>"));
        // In JSON a "<" can only be in a string, where its escape keeps a name from ending the script.
        return styles.replace("<link rel=\"icon\" href=\"icon.svg\">", "")
                .replace(
                        "<script src=\"uPlot.iife.min.js\">",
                        "<script>/* uPlot. " + text("LICENSE") + " */" + text("uPlot.iife.min.js"))
                .replace(
                        "<script type=\"module\" src=\"served.js\">",
                        "<script type=\"module\">" + modules + "showDebrief(" + json.replace("<", "\\u003c") + ");");
    }

    private static String text(String name) {
        return new String(file(name).orElseThrow(), StandardCharsets.UTF_8);
    }
}
