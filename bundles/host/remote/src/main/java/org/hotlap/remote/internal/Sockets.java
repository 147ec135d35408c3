package org.hotlap.remote.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hotlap.api.BadInputException;
import org.hotlap.files.TextFile;

/** The folder of this user's running cars, which holds a socket for each process. */
public final class Sockets {
    private static final String ENDING = ".sock";
    private static final String PRIVATE = "rwx------";

    private Sockets() {}

    /** Makes the folder if need be, and checks that only this user can enter it. */
    public static Path folder() {
        String runtime = System.getenv("XDG_RUNTIME_DIR");
        var folder = runtime != null && Files.isDirectory(Path.of(runtime)) && !runtime.isEmpty()
                ? Path.of(runtime, "hotlap")
                : Path.of(System.getProperty("java.io.tmpdir"), "hotlap-" + System.getProperty("user.name"));
        try {
            requirePrivate(folder);
            return folder;
        } catch (IOException e) {
            throw new BadInputException(
                    folder + ": " + TextFile.cause(e) + ". Remove it, or set XDG_RUNTIME_DIR to a folder of your own.",
                    e);
        }
    }

    /** This process's socket. */
    public static Path own() {
        return folder().resolve(ProcessHandle.current().pid() + ENDING);
    }

    /** The sockets by process id. Those that killed processes have left behind are removed. */
    static Map<Long, Path> running() {
        var sockets = new TreeMap<Long, Path>();
        var folder = folder();
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            if (name.matches("\\d{1,18}\\" + ENDING)) {
                long pid = Long.parseLong(name.substring(0, name.indexOf('.')));
                if (ProcessHandle.of(pid).isPresent()) {
                    sockets.put(pid, folder.resolve(name));
                } else {
                    boolean unused = folder.resolve(name).toFile().delete();
                }
            }
        }
        return sockets;
    }

    static void requirePrivate(Path folder) throws IOException {
        var permissions = PosixFilePermissions.fromString(PRIVATE);
        try {
            Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(permissions));
        } catch (FileAlreadyExistsException e) {
            var found = Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (!found.isDirectory() || !found.permissions().equals(permissions) || !isOwn(found)) {
                throw new IOException("it is not a folder that only this user can enter", e);
            }
        }
    }

    /** A user need not have a name, but always owns the files that they make. */
    private static boolean isOwn(PosixFileAttributes found) throws IOException {
        var probe = Files.createTempFile("hotlap", ".owner");
        try {
            return Files.getOwner(probe).equals(found.owner());
        } finally {
            Files.delete(probe);
        }
    }
}
