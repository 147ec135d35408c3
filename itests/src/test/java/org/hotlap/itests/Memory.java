package org.hotlap.itests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What Linux says of a process's memory, in MiB. One that has ended has none. */
public final class Memory {
    private Memory() {}

    public static double peak(ProcessHandle process) {
        return read(process, "VmHWM");
    }

    public static double resident(ProcessHandle process) {
        return read(process, "VmRSS");
    }

    /** Without files and shared pages, and so without ZGC's heap. */
    public static double anonymous(ProcessHandle process) {
        return read(process, "RssAnon");
    }

    private static double read(ProcessHandle process, String key) {
        try (var lines = Files.lines(Path.of("/proc/" + process.pid() + "/status"))) {
            return lines.filter(line -> line.startsWith(key))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException | UncheckedIOException ended) {
            return 0;
        }
    }
}
