package org.hotlap.catalogue.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginFolderTest implements PluginFolder.Receiver {
    private final List<String> told = new ArrayList<>();

    @TempDir
    Path folder;

    @Override
    public void arrived(Path jar, Path copy, String sha256) {
        told.add("arrived");
    }

    @Override
    public void unusable(Path jar, String cause) {
        told.add(cause.replaceAll(" \\(.*", ""));
    }

    @Override
    public void gone(Path jar) {
        told.add("gone");
    }

    @Test
    void aJarIsLeftAloneWhileItGrowsAndTakenOnceWhenItIsWhole() throws IOException {
        var plugins = new PluginFolder(folder, this);
        byte[] jar = jar();
        for (int size = 100; size < jar.length; size += 1000) {
            Files.write(folder.resolve("a.JAR"), Arrays.copyOf(jar, size));
            plugins.scan(true);
        }
        assertThat(told).isEmpty();
        plugins.scan(true);
        assertThat(told).containsExactly("is not a whole jar");

        for (int i = 0; i < 2; i++) {
            Files.write(folder.resolve("a.JAR"), jar);
            plugins.scan(true);
            plugins.scan(true);
        }
        assertThat(told).containsExactly("is not a whole jar", "arrived");
    }

    @Test
    void aJarOfTheRightSizeWithAHoleInItIsNotWhole() throws IOException {
        byte[] jar = jar();
        Arrays.fill(jar, 2000, 3000, (byte) 0);
        Files.write(folder.resolve("a.jar"), jar);
        new PluginFolder(folder, this).scan(false);

        assertThat(told).containsExactly("is not a whole jar");
    }

    @Test
    void aJarHasGoneOnlyOnceItStaysAway() throws IOException {
        var plugins = new PluginFolder(folder, this);
        var file = Files.write(folder.resolve("a.jar"), jar());
        Files.writeString(folder.resolve("notes.txt"), "no jar");
        plugins.scan(false);
        Files.delete(file);
        plugins.scan(true);
        assertThat(told).containsExactly("arrived");

        IntStream.range(0, 10).forEach(i -> plugins.scan(true));
        assertThat(told).containsExactly("arrived", "gone");
    }

    private static byte[] jar() throws IOException {
        var content = new byte[5000];
        new Random(1).nextBytes(content);
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            var entry = new ZipEntry("model.bin");
            entry.setTime(0);
            zip.putNextEntry(entry);
            zip.write(content);
        }
        return bytes.toByteArray();
    }
}
