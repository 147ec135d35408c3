package org.hotlap.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The build's own profile {@code baseline}, on copies of the API. The broken one lacks an interface that was released. */
class BaselineIT {
    @TempDir
    Path folder;

    @Test
    void removingPartOfTheApiWithoutANewMajorVersionFailsTheBuild() throws IOException {
        String parent = Files.readString(Hotlap.CHECKOUT.resolve("pom.xml"));
        Files.writeString(
                folder.resolve("pom.xml"),
                parent.replaceFirst(
                        "(?s)<modules>.*</modules>",
                        "<modules><module>released</module><module>mended</module><module>broken</module></modules>"));
        Files.copy(Hotlap.CHECKOUT.resolve("bnd.bnd"), folder.resolve("bnd.bnd"));
        copyApi("released", "7.0.0");
        copyApi("mended", "7.0.1");
        copyApi("broken", "7.0.2");
        for (String name : List.of("released", "mended")) {
            Files.writeString(
                    folder.resolve(name + "/src/main/java/org/hotlap/api/Promise.java"),
                    "package org.hotlap.api; public interface Promise {}");
        }

        var maven = new ProcessBuilder(
                "mvn", "--batch-mode", "-Pbaseline", "-Dbaseline.version=7.0.0", "-Dmaven.test.skip=true", "verify");
        maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        maven.environment().remove("MAVEN_PROJECTBASEDIR");
        var build = Hotlap.run(maven.directory(folder.toFile()));

        assertThat(build.out())
                .containsPattern("api 7\\.0\\.1 \\.+ SUCCESS")
                .containsPattern("api 7\\.0\\.2 \\.+ FAILURE")
                .containsPattern("REMOVED +INTERFACE +org\\.hotlap\\.api\\.Promise");
    }

    private void copyApi(String name, String version) throws IOException {
        var api = Hotlap.CHECKOUT.resolve("api");
        AtomicFile.write(
                folder.resolve(name + "/pom.xml"),
                Files.readString(api.resolve("pom.xml"))
                        .replace("</parent>", "</parent><version>" + version + "</version>"));
        try (var files = Files.walk(api.resolve("src/main"))) {
            for (var file : files.filter(Files::isRegularFile).toList()) {
                AtomicFile.write(folder.resolve(name).resolve(api.relativize(file)), Files.readAllBytes(file));
            }
        }
    }
}
