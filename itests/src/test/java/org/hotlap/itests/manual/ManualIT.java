package org.hotlap.itests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.hotlap.itests.Hotlap;
import org.junit.jupiter.api.Test;

/** The manual agrees with the code, and every page can be reached. */
class ManualIT {
    private static final Path DOCS = Hotlap.CHECKOUT.resolve("docs");
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!\\w+:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    @Test
    void theGeneratedPagesAreCurrent() {
        ReferencePages.all()
                .forEach((name, text) -> assertThat(Hotlap.CHECKOUT.resolve(name))
                        .as("%s, which ./run-tests --docs rewrites", name)
                        .hasContent(text));
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        assertThat(DOCS.resolve("README.md"))
                .content()
                .contains(pages().stream()
                        .map(page -> "](" + page.getFileName() + ")")
                        .filter(link -> !link.equals("](README.md)"))
                        .toList());
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        var pages = new ArrayList<>(pages());
        pages.add(Hotlap.CHECKOUT.resolve("README.md"));
        var broken = new ArrayList<String>();
        for (var page : pages) {
            for (var link : LOCAL_LINK.matcher(prose(page)).results().toList()) {
                var target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<Path> pages() throws IOException {
        try (var files = Files.list(DOCS)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    /** As GitHub names them. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w\\- ]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return CODE.matcher(Files.readString(page)).replaceAll("");
    }
}
