package org.hotlap.itests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hotlap.itests.Hotlap;

/** Follows a page of the manual as a user would. */
public final class Guide {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");

    /** What a test does in place of a block that needs a person or a second terminal. */
    public interface ByHand {
        void run() throws IOException;
    }

    private Guide() {}

    /**
     * Saves each {@code yaml} block under the name in its first line, and runs each {@code sh} block, which must succeed.
     *
     * @param end the heading at which to stop
     * @return what the commands printed
     */
    public static String follow(String page, String end, Path folder, ByHand otherBlock) throws IOException {
        String guide = Files.readString(Hotlap.CHECKOUT.resolve(page));
        var printed = new StringBuilder();
        for (var block :
                BLOCK.matcher(guide.substring(0, guide.indexOf(end))).results().toList()) {
            String text = block.group(2);
            switch (block.group(1)) {
                case "yaml" ->
                    Files.writeString(
                            folder.resolve(
                                    text.lines().findFirst().orElseThrow().substring(2)),
                            text);
                case "sh" -> printed.append(shell(text, folder));
                default -> otherBlock.run();
            }
        }
        return printed.toString();
    }

    private static String shell(String commands, Path folder) {
        var shell = new ProcessBuilder("sh", "-ec", "hotlap() { sh \"$LAUNCHER\" \"$@\"; }\n" + commands);
        shell.environment().put("LAUNCHER", Hotlap.HOME.resolve("bin/hotlap").toString());
        var run = Hotlap.run(shell.directory(folder.toFile()));
        assertThat(run.status()).as("%s%s%s", commands, run.out(), run.err()).isZero();
        return run.out();
    }
}
