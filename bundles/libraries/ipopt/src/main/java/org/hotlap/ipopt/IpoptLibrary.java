package org.hotlap.ipopt;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.api.MissingLibraryException;

/** A copy of IPOPT's shared library that has been loaded. */
record IpoptLibrary(IpoptFunctions functions, String file) {
    private static final String VARIABLE = "HOTLAP_IPOPT";
    private static final String REMEDY = "On Debian or Ubuntu: sudo apt-get install coinor-libipopt1v5. With conda: "
            + "conda install -c conda-forge ipopt. For a copy elsewhere, set " + VARIABLE + " to its libipopt file.";

    private static final String PRELOAD =
            "It needs a newer C++ runtime than Java has loaded: set LD_PRELOAD to the libstdc++.so.6 that came with it.";

    /** The file that HOTLAP_IPOPT names, or else the active conda environment's, or else the system's. */
    static IpoptLibrary find() {
        String chosen = System.getenv(VARIABLE);
        if (chosen != null && !chosen.isBlank()) {
            return load(chosen, VARIABLE + " names " + chosen + ", which cannot be loaded as IPOPT. ");
        }
        String conda = System.getenv("CONDA_PREFIX");
        if (conda != null) {
            var file = Path.of(conda, "lib", System.mapLibraryName("ipopt"));
            if (Files.exists(file)) {
                return load(file.toString(), file + " cannot be loaded as IPOPT. ");
            }
        }
        return load("ipopt", "IPOPT is not installed. ");
    }

    private static IpoptLibrary load(String name, String cause) {
        try {
            if (!Platform.isWindows()) {
                // Threads slow the solver down on problems this small, and make its sums depend on their timing.
                var setenv = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction("setenv");
                setenv.invokeInt(new Object[] {"OMP_NUM_THREADS", "1", 0});
            }
            var library = NativeLibrary.getInstance(name);
            library.getFunction("IpoptSolve");
            return new IpoptLibrary(Native.load(name, IpoptFunctions.class), String.valueOf(library.getFile()));
        } catch (UnsatisfiedLinkError e) {
            boolean oldRuntime = String.valueOf(e.getMessage()).contains("libstdc++");
            throw new MissingLibraryException(cause + (oldRuntime ? PRELOAD : REMEDY));
        }
    }
}
