package org.hotlap.campaign.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.campaign.internal.plan.Shard;
import org.hotlap.cli.Json;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.TextFile;

/**
 * A campaign's {@code --out}. A whole campaign adds its rows to {@code results.jsonl}, and a shard to a file of its own,
 * so that any number of shards can share the folder.
 */
public final class ResultFolder implements AutoCloseable {
    public static final String RESULTS = "results.jsonl";

    private static final String SHARDS = "shards";

    // Bytes of the lock file. Shards share the first, and each has one of its own further on.
    private static final long RUNNING = 0;
    private static final long WRITING = 1;

    private final Path folder;
    private final CampaignManifest manifest;
    private final Shard shard;
    private final FileChannel locks;

    /** Makes the folder, or makes sure that it is this campaign's, and that no other process runs the same shard in it. */
    public ResultFolder(Path folder, CampaignManifest manifest, Shard shard) {
        this.folder = folder;
        this.manifest = manifest;
        this.shard = shard;
        if (Files.exists(folder.resolve(CampaignManifest.FILE))) {
            manifest.requireSameAs(folder);
        } else if (Files.isRegularFile(folder) || !rowFiles(folder).isEmpty()) {
            throw new BadInputException(
                    folder + ": this is a file, or holds results of unknown origin. Name another folder.");
        } else {
            AtomicFile.write(folder.resolve(CampaignManifest.FILE), Json.write(manifest) + "\n");
        }
        try {
            locks = FileChannel.open(
                    folder.resolve(".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw TextFile.unwritable(folder, e);
        }
        if (!tryLock(RUNNING, !isWhole()) || !(isWhole() || tryLock(WRITING + shard.index(), false))) {
            close();
            throw new BadInputException(
                    folder + ": a campaign is still running here. Wait for it, or name another folder.");
        }
    }

    public RowAppender appender() {
        return new RowAppender(
                folder.resolve(isWhole() ? RESULTS : SHARDS + "/" + shard.index() + "-of-" + shard.count() + ".jsonl"));
    }

    /** The rows that are here now, with those of other folders of the same campaign. */
    public ResultRows rows(List<Path> others) {
        return new ResultRows(
                manifest.races(),
                Stream.concat(Stream.of(folder), others.stream())
                        .flatMap(one -> rowFiles(one).stream())
                        .toList());
    }

    /** Waits until no other shard is writing the summaries, and keeps them out until this is closed. */
    public void lockForWriting() {
        try {
            locks.lock(WRITING, 1, false);
        } catch (IOException noLocks) {
            // See tryLock.
        }
    }

    @Override
    public void close() {
        try {
            locks.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Some cluster file systems have no locks. Shards still lose nothing there, and a merge at the end is whole. */
    private boolean tryLock(long position, boolean shared) {
        try {
            return locks.tryLock(position, 1, shared) != null;
        } catch (IOException noLocks) {
            return true;
        }
    }

    private boolean isWhole() {
        return shard.equals(Shard.WHOLE);
    }

    private static List<Path> rowFiles(Path folder) {
        var shards = Stream.ofNullable(folder.resolve(SHARDS).toFile().list())
                .flatMap(Stream::of)
                .filter(name -> name.endsWith(".jsonl"))
                .sorted()
                .map(folder.resolve(SHARDS)::resolve);
        return Stream.concat(Stream.of(folder.resolve(RESULTS)), shards)
                .filter(Files::exists)
                .toList();
    }
}
