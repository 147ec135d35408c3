package org.hotlap.catalogue.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hotlap.catalogue.PluginFiles;
import org.hotlap.files.TextFile;
import org.jspecify.annotations.Nullable;

/** Holds back changes in a plugins folder until they are confirmed, once {@link #hold} has been called. */
final class PendingJarQueue implements PluginFolder.Receiver {
    private static final int SHOWN_DIGITS = 12;

    private final PluginFolder.Receiver receiver;
    private final Consumer<String> news;
    private final Map<Path, Change> changes = new LinkedHashMap<>();
    private final Set<Path> passed = new HashSet<>();
    private boolean holding;

    /** A jar that has come has a copy. One that has gone has none. */
    private record Change(String words, Optional<Path> copy, String sha256) {}

    PendingJarQueue(PluginFolder.Receiver receiver, Consumer<String> news) {
        this.receiver = receiver;
        this.news = news;
    }

    synchronized void hold() {
        holding = true;
    }

    @Override
    public synchronized void arrived(Path jar, Path copy, String sha256) {
        if (!holding) {
            pass(jar, copy, sha256);
            return;
        }
        try {
            var kept = Files.createTempFile("hotlap-held", ".jar");
            Files.copy(copy, kept, StandardCopyOption.REPLACE_EXISTING);
            String words = PluginFiles.name(jar) + " (SHA-256 " + sha256.substring(0, SHOWN_DIGITS) + "…)";
            announce(jar, new Change(words, Optional.of(kept), sha256));
        } catch (IOException e) {
            unusable(jar, "cannot be copied: " + TextFile.cause(e));
        }
    }

    @Override
    public void unusable(Path jar, String cause) {
        receiver.unusable(jar, cause);
    }

    @Override
    public synchronized void gone(Path jar) {
        if (passed.contains(jar)) {
            announce(jar, new Change("the removal of " + PluginFiles.name(jar), Optional.empty(), ""));
        } else {
            discard(changes.remove(jar));
            receiver.gone(jar);
        }
    }

    synchronized List<String> waiting() {
        return changes.values().stream().map(Change::words).toList();
    }

    synchronized List<String> release() {
        var released = waiting();
        changes.forEach((jar, change) -> change.copy().ifPresentOrElse(copy -> pass(jar, copy, change.sha256()), () -> {
            passed.remove(jar);
            receiver.gone(jar);
        }));
        clear();
        return released;
    }

    synchronized void clear() {
        changes.values().forEach(PendingJarQueue::discard);
        changes.clear();
    }

    private void pass(Path jar, Path copy, String sha256) {
        passed.add(jar);
        receiver.arrived(jar, copy, sha256);
    }

    private void announce(Path jar, Change change) {
        discard(changes.put(jar, change));
        news.accept(change.words());
    }

    private static void discard(@Nullable Change change) {
        if (change != null
                && change.copy().filter(copy -> !copy.toFile().delete()).isPresent()) {
            System.err.println(change.copy().orElseThrow() + " could not be removed.");
        }
    }
}
