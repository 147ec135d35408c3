package org.hotlap.profile.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.api.BadInputException;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Folders;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;

/** A temporary folder for the files that a frozen event or a recording carries. It lasts as long as the process. */
public record UnpackedFiles(Path folder) {
    public static UnpackedFiles create() {
        try {
            var unpacked =
                    new UnpackedFiles(Files.createTempDirectory("hotlap-inputs").toRealPath());
            Runtime.getRuntime().addShutdownHook(new Thread(unpacked::remove));
            return unpacked;
        } catch (IOException e) {
            throw new BadInputException("No temporary folder can be made: " + TextFile.cause(e) + ".", e);
        }
    }

    /** Writes a file, whose name must not lead out of the folder. */
    public void put(Node name, byte[] bytes) {
        var file = folder.resolve(name.text()).normalize();
        if (!file.toString().equals(folder + "/" + name.text())) {
            throw name.error("a carried file must stay within its folder, and have a plain name.");
        }
        AtomicFile.write(file, bytes);
    }

    private void remove() {
        try {
            Folders.remove(folder);
        } catch (IOException e) {
            System.err.println(folder + " could not be removed: " + TextFile.cause(e) + ".");
        }
    }
}
