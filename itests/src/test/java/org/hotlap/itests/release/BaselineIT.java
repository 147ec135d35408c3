package org.hotlap.itests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The build's own profile {@code baseline}, on two copies of the API. The released one has a class that the next lacks. */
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
                        "<modules><module>released</module><module>next</module></modules>"));
        Files.copy(Hotlap.CHECKOUT.resolve("bnd.bnd"), folder.resolve("bnd.bnd"));
        copyApi("released", "7.0.0");
        copyApi("next", "7.0.1");
        Files.writeString(
                folder.resolve("released/src/main/java/org/hotlap/api/Promise.java"),
                "package org.hotlap.api; public interface Promise {}");

        var maven = new ProcessBuilder(
                "mvn", "--batch-mode", "-Pbaseline", "-Dbaseline.version=7.0.0", "-Dmaven.test.skip=true", "verify");
        maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        maven.environment().remove("MAVEN_PROJECTBASEDIR");
        var build = Hotlap.run(maven.directory(folder.toFile()));

        assertThat(build.out())
                .containsPattern("api 7\\.0\\.0 \\.+ SUCCESS")
                .containsPattern("api 7\\.0\\.1 \\.+ FAILURE")
                .containsPattern("mismatch for package org\\.hotlap\\.api, MAJOR change");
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
