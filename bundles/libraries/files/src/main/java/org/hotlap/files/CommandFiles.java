package org.hotlap.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.hotlap.api.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The files that the running command reads and writes: the one check that keeps an output from replacing an input. Every
 * reader reports here and {@link AtomicFile} asks here, so a command needs no code of its own for it. Files are compared
 * by identity, so that a symbolic or hard link does not hide one.
 */
public final class CommandFiles implements AutoCloseable {
    private static final InheritableThreadLocal<@Nullable CommandFiles> CURRENT = new InheritableThreadLocal<>();

    private final @Nullable CommandFiles outer = CURRENT.get();
    private final Set<Path> inputs = new HashSet<>();
    private final Set<Path> written = new HashSet<>();
    private final Map<String, Path> outputs;

    private CommandFiles(Map<String, Path> outputs) {
        this.outputs = outputs;
    }

    /**
     * Begins a command on this thread and those that it starts. Outside a command nothing is checked.
     *
     * @param outputs the files that it will write, by the option that names each
     * @throws BadInputException if two of them are one file
     */
    public static CommandFiles begin(Map<String, Path> outputs) {
        var earlier = new LinkedHashMap<String, Path>();
        outputs.forEach((option, file) -> {
            earlier.forEach((other, taken) -> {
                if (same(file, taken)) {
                    throw new BadInputException(
                            file + ": both " + other + " and " + option + " would write this file. Name another.");
                }
            });
            earlier.put(option, file);
        });
        var files = new CommandFiles(earlier);
        CURRENT.set(files);
        return files;
    }

    /**
     * Notes that the command reads a file, and returns it.
     *
     * @throws BadInputException if it is one of the command's outputs
     */
    public static Path input(Path file) {
        var files = CURRENT.get();
        if (files != null && Files.isRegularFile(file)) {
            files.read(file);
        }
        return file;
    }

    /** Notes that the command writes a file, and refuses one that it has read. */
    static void output(Path file) {
        var files = CURRENT.get();
        if (files != null) {
            files.write(file);
        }
    }

    @Override
    public void close() {
        CURRENT.set(outer);
    }

    private synchronized void read(Path file) {
        if (written.contains(resolved(file))) {
            return;
        }
        outputs.forEach((option, output) -> {
            if (same(file, output)) {
                throw refusal(option + ": ", output, file);
            }
        });
        inputs.add(file);
    }

    private synchronized void write(Path file) {

        for (var input : inputs) {
            if (same(file, input)) {
                throw refusal("", file, input);
            }
        }
        written.add(resolved(file));
    }

    private static BadInputException refusal(String prefix, Path output, Path input) {
        return new BadInputException(prefix + output + ": this command reads that file"
                + (output.equals(input) ? "" : ", as " + input) + ", and would overwrite it. Name another.");
    }

    /** A device such as /dev/null loses nothing by being named twice. */
    private static boolean same(Path one, Path other) {
        try {
            var first = resolved(one);
            return Files.exists(first)
                    ? Files.isRegularFile(first) && Files.isSameFile(first, resolved(other))
                    : first.equals(resolved(other));
        } catch (IOException absent) {
            return false;
        }
    }

    /** The path with all links followed, as far as it exists. */
    static Path resolved(Path file) {
        var absolute = file.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            var parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : resolved(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
