package org.hotlap.dds;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.MissingLibraryException;
import org.jspecify.annotations.Nullable;

/** Cyclone DDS's shared library, which is loaded once and on first use. */
public final class Cyclone {
    private static final String VARIABLE = "HOTLAP_DDS";
    private static final String REMEDY = "On Debian 12 or Ubuntu 24.04: sudo apt-get install libddsc0debian. For a"
            + " copy elsewhere, such as ROS 2's own, set " + VARIABLE + " to its libddsc file, of version 0.10.";
    /** Debian's file, whose ending JNA would not search for, then the makers' name, which a sourced ROS 2 has on its path. */
    private static final List<String> NAMES = List.of(
            "/usr/lib/x86_64-linux-gnu/libddsc.so.0debian",
            "/usr/lib/aarch64-linux-gnu/libddsc.so.0debian",
            "libddsc.so.0");
    /** It came with version 0.9, as did the layout of the structures that are used. */
    private static final String RECENT_FUNCTION = "dds_qset_data_representation";

    private static @Nullable Cyclone loaded;

    private final DdsFunctions functions;
    private final String file;

    private Cyclone(DdsFunctions functions, String file) {
        this.functions = functions;
        this.file = file;
    }

    /**
     * The file that HOTLAP_DDS names, or else the system's. Loading it sends nothing.
     *
     * @throws MissingLibraryException if there is none
     */
    public static synchronized Cyclone load() {
        if (loaded == null) {
            String chosen = System.getenv(VARIABLE);
            loaded = chosen == null || chosen.isBlank()
                    ? first(NAMES, "Cyclone DDS is not installed. ")
                    : first(
                            List.of(chosen),
                            VARIABLE + " names " + chosen + ", which cannot be loaded as Cyclone DDS. ");
        }
        return loaded;
    }

    public String file() {
        return file;
    }

    DdsFunctions functions() {
        return functions;
    }

    /** The result of a call that fails only through a fault of this program or of the system. */
    int checked(int result) {
        if (result < 0) {
            throw new IllegalStateException("Cyclone DDS: " + functions.dds_strretcode(result));
        }
        return result;
    }

    private static Cyclone first(List<String> names, String message) {
        return names.stream()
                .flatMap(name -> open(name).stream())
                .findFirst()
                .orElseThrow(() -> new MissingLibraryException(message + REMEDY));
    }

    private static Optional<Cyclone> open(String name) {
        try {
            var library = NativeLibrary.getInstance(name);
            library.getFunction(RECENT_FUNCTION);
            return Optional.of(new Cyclone(Native.load(name, DdsFunctions.class), String.valueOf(library.getFile())));
        } catch (UnsatisfiedLinkError e) {
            return Optional.empty();
        }
    }
}
