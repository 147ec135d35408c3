package org.hotlap.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;

/** The archive as a user has it: in a read-only folder whose path has spaces, and run by somebody who is not root. */
record Unpacked(Path home, Path work) {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");
    private static final String NOBODY = "65534";

    /** Unpacks into a folder, beside one that the user may write to. */
    static Unpacked in(Path folder, Path archive) throws IOException {
        var home = Files.createDirectories(folder.resolve("Race Team/hot lap"));
        var work = Files.createDirectory(folder.resolve("my work"));
        succeed(new ProcessBuilder("tar", "-xzf", archive.toString(), "--strip-components=1", "-C", home.toString()));
        succeed(new ProcessBuilder("chmod", "-R", "a+rX", folder.toString()));
        succeed(new ProcessBuilder("chmod", "-R", "a-w", home.toString()));
        succeed(new ProcessBuilder("chmod", "a+w", work.toString()));
        return new Unpacked(home, work);
    }

    /** The archive in a module's build folder. */
    static Path archiveIn(Path target) throws IOException {
        try (var files = Files.list(target)) {
            return files.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The Java that runs the tests, and the newest that the system has. */
    static List<Path> javas() throws IOException {
        var homes = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"))));
        int newest = Runtime.version().feature();
        for (var folder :
                Objects.requireNonNullElse(Path.of("/usr/lib/jvm").toFile().listFiles(), new java.io.File[0])) {
            var release = folder.toPath().resolve("release");
            int feature = Files.exists(release)
                    ? Integer.parseInt(
                            Files.readString(release).replaceFirst("(?s).*?\\bJAVA_VERSION=\"(\\d+).*", "$1"))
                    : 0;
            if (feature > newest) {
                newest = feature;
                homes.subList(1, homes.size()).clear();
                homes.add(folder.toPath());
            }
        }
        return homes;
    }

    /** Starts a command that has to succeed, with nothing of a JDK but what a JRE has. */
    CompletableFuture<Hotlap.Run> start(Path java, Object... arguments) {
        var words = new ArrayList<>(
                ROOT ? List.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups") : List.<String>of());
        words.add(home.resolve("bin/hotlap").toString());
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        var command = new ProcessBuilder(words).directory(work.toFile());
        command.environment().clear();
        command.environment()
                .putAll(Map.of(
                        "PATH",
                        "/usr/bin:/bin",
                        "HOME",
                        work.toString(),
                        "JAVA_HOME",
                        java.toString(),
                        "HOTLAP_JAVA_OPTS",
                        "--limit-modules=java.se,jdk.unsupported,jdk.httpserver,jdk.management,jdk.net,jdk.charsets"));
        return CompletableFuture.supplyAsync(() -> succeed(command), work -> new Thread(work).start());
    }

    static Hotlap.Run succeed(ProcessBuilder command) {
        var run = Hotlap.run(command);
        assertThat(run.status())
                .as("%s: %s%s", command.command(), run.out(), run.err())
                .isZero();
        return run;
    }
}
