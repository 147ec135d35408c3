package org.hotlap.campaign.internal.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.files.AtomicFile;

/** An installation of Spark: the user's own, or else one that Maven fetches on first use. */
record SparkHome(Path folder) {
    private static final String VERSION = "4.3.0";
    private static final String SCALA = "2.13";

    /** What {@code spark-submit} opens for Spark, as far as its core needs it. */
    private static final List<String> OPENED =
            List.of("java.lang", "java.lang.invoke", "java.nio", "java.util", "java.util.concurrent", "sun.nio.ch");

    static SparkHome locate() {
        var own = variable("SPARK_HOME").map(Path::of);
        if (own.isPresent() && !Files.isDirectory(own.get().resolve("jars"))) {
            throw new MissingLibraryException("SPARK_HOME is " + own.get()
                    + ", which has no folder \"jars\". Name an installation of Apache Spark, or unset it.");
        }
        return new SparkHome(own.orElseGet(SparkHome::cached));
    }

    /** Starts {@code spark-submit}, or where there are only the jars, the class behind it. */
    ProcessBuilder submit(List<String> arguments) {
        var builder = new ProcessBuilder(new ArrayList<>());
        var script = folder.resolve("bin/spark-submit");
        if (Files.isExecutable(script)) {
            builder.command().add(script.toString());
        } else {
            builder.command()
                    .add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            OPENED.forEach(name -> builder.command().add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
            builder.command()
                    .addAll(List.of(
                            "-Xmx1g",
                            "-Dfile.encoding=UTF-8",
                            "-cp",
                            folder.resolve("jars") + File.separator + "*",
                            "org.apache.spark.deploy.SparkSubmit"));
            builder.environment().putIfAbsent("SPARK_SCALA_VERSION", SCALA);
        }
        builder.command().addAll(arguments);
        builder.environment().put("SPARK_HOME", folder.toString());
        return builder;
    }

    private static Path cached() {
        var cache = variable("XDG_CACHE_HOME")
                .map(Path::of)
                .orElse(Path.of(variable("HOME").orElse(System.getProperty("user.home")), ".cache"));
        var folder = cache.resolve("hotlap/spark-" + VERSION).toAbsolutePath();
        if (!Files.exists(folder.resolve("RELEASE"))) {
            fetch(folder);
        }
        return folder;
    }

    /** The file {@code RELEASE} marks an installation for Spark, and is written last. */
    private static void fetch(Path folder) {
        System.err.println(
                "Fetching Spark " + VERSION + " (220 MB) into " + folder + ". Set SPARK_HOME to use your own.");
        var log = folder.resolve("maven.log");
        try (var pom = Objects.requireNonNull(SparkHome.class.getResourceAsStream("/spark.xml"))) {
            AtomicFile.write(folder.resolve("pom.xml"), pom.readAllBytes());
            var maven = new ProcessBuilder(
                            "mvn",
                            "--batch-mode",
                            "--no-transfer-progress",
                            "-Dspark.version=" + VERSION,
                            "-Dscala.version=" + SCALA)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            maven.environment().remove("MAVEN_PROJECTBASEDIR");
            if (maven.start().waitFor() != 0) {
                throw missing("Maven could not fetch it (see " + log + ")");
            }
        } catch (IOException | InterruptedException e) {
            throw missing("there is no Maven to fetch it");
        }
        AtomicFile.write(folder.resolve("RELEASE"), "Spark " + VERSION + ", core only\n");
    }

    private static MissingLibraryException missing(String cause) {
        return new MissingLibraryException("--spark needs Apache Spark, and " + cause
                + ". Unpack a release from spark.apache.org, and set SPARK_HOME to its folder.");
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }
}
