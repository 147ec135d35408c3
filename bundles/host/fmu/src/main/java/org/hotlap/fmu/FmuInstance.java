package org.hotlap.fmu;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Folders;
import org.hotlap.files.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * One running co-simulation, through the C functions of FMI 2 or 3. Each has its own copy of the archive's files, so
 * that models with global variables can race each other.
 */
final class FmuInstance implements AutoCloseable {
    private static final List<String> STATUSES = List.of("OK", "warning", "discard", "error", "fatal", "pending");
    private static final int WARNING = 1;
    private static final int FATAL = 4;
    private static final int CO_SIMULATION = 1;

    /** RTLD_NOW with RTLD_LOCAL. JNA's default would bind every copy to the first one's globals. */
    private static final Map<String, Integer> OWN_SYMBOLS =
            Platform.isWindows() ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, Platform.isMac() ? 2 | 4 : 2);

    /** FMI 3's bool is one byte. */
    private static final byte NO = 0;

    private static final byte YES = 1;

    /** FMI 2's logger, which is variadic like printf. */
    public interface Logger2 extends Callback {
        void invoke(
                Pointer environment,
                Pointer instance,
                int status,
                Pointer category,
                @Nullable String format,
                long first);
    }

    /** FMI 3's logger. */
    public interface Logger3 extends Callback {
        void invoke(Pointer environment, int status, Pointer category, @Nullable String message);
    }

    private final FmuArchive archive;
    private final boolean version2;
    private final Path folder;

    /** The FMU keeps pointers to these, so they live as long as it does. */
    private final Callback logger;

    private final Memory callbacks = new Memory(5L * Native.POINTER_SIZE);
    private final Memory stepResult = new Memory(16);
    private @Nullable NativeLibrary library;
    private @Nullable Pointer instance;
    private volatile String logged = "";
    private int worstStatus;
    private boolean running;
    private double time;

    FmuInstance(FmuArchive archive) {
        this.archive = archive;
        version2 = archive.description().version() == 2;
        logger = version2
                ? (Logger2)
                        (environment, name, status, category, format, first) -> accept(status, filled(format, first))
                : (Logger3) (environment, status, category, message) -> accept(status, message);
        try {
            folder = Files.createTempDirectory("hotlap-fmu");
        } catch (IOException e) {
            throw archive.error("there is no temporary folder to unpack it to: " + TextFile.cause(e) + ".");
        }
        try {
            archive.unpack(folder);
            library = load();
            instance = instantiate();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Initialises the model, with its parameters already set. Its inputs may be set only once that has begun. */
    void initialise(Runnable setInputs) {
        if (version2) {
            call("SetupExperiment", instance, 0, 0.0, 0.0, 0, 0.0);
            call("EnterInitializationMode", instance);
        } else {
            call("EnterInitializationMode", instance, NO, 0.0, 0.0, NO, 0.0);
        }
        setInputs.run();
        call("ExitInitializationMode", instance);
        running = true;
    }

    void set(int[] references, double[] values) {
        exchange("Set", references, values);
    }

    void get(int[] references, double[] values) {
        exchange("Get", references, values);
    }

    void step(double from, double length) {
        time = from;
        if (version2) {
            call("DoStep", instance, from, length, 1);
            return;
        }
        stepResult.clear();
        call(
                "DoStep",
                instance,
                from,
                length,
                YES,
                stepResult,
                stepResult.share(1),
                stepResult.share(2),
                stepResult.share(8));
        if (stepResult.getByte(1) != NO) {
            throw failure("fmi3DoStep asked to end the simulation");
        }
    }

    /** An error with the time, and with what the FMU last reported. */
    BadInputException failure(String what) {
        return archive.error(String.format(Locale.ROOT, "%s at %.3f s.", what, time)
                + (logged.isEmpty() ? "" : " It reported: " + logged));
    }

    @Override
    public void close() {
        // After a fatal status, the standard allows no further call.
        if (instance != null && worstStatus < FATAL) {
            if (running && worstStatus <= WARNING) {
                function("Terminate").invokeInt(new Object[] {instance});
            }
            function("FreeInstance").invokeVoid(new Object[] {instance});
        }
        instance = null;
        if (library != null) {
            library.close();
            library = null;
        }
        try {
            Folders.remove(folder);
        } catch (IOException leftToTheSystem) {
            // It is a temporary folder, and the race's result matters more.
        }
    }

    private NativeLibrary load() {
        String name = archive.library();
        try {
            return NativeLibrary.getInstance(
                    folder.resolve(name).toAbsolutePath().toString(), OWN_SYMBOLS);
        } catch (UnsatisfiedLinkError e) {
            String cause =
                    String.valueOf(e.getMessage()).lines().skip(1).findFirst().orElse(String.valueOf(e.getMessage()));
            throw archive.error(name + " cannot be loaded: " + cause.replace(folder + "/", "")
                    + ". It may be built for another processor, or need a library that is not installed.");
        }
    }

    private Pointer instantiate() {
        var description = archive.description();
        var resources = folder.resolve("resources").toAbsolutePath();
        Object[] arguments;
        if (version2) {
            var c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
            callbacks.clear();
            callbacks.setPointer(0, CallbackReference.getFunctionPointer(logger));
            callbacks.setPointer(Native.POINTER_SIZE, c.getFunction("calloc"));
            callbacks.setPointer(2L * Native.POINTER_SIZE, c.getFunction("free"));
            arguments = new Object[] {
                "car", CO_SIMULATION, description.token(), resources.toUri().toString(), callbacks, 0, 0
            };
        } else {
            arguments = new Object[] {
                "car", description.token(), resources + File.separator, NO, NO, NO, NO, null, 0L, null, logger, null
            };
        }
        var instantiate = function(version2 ? "Instantiate" : "InstantiateCoSimulation");
        var made = instantiate.invokePointer(arguments);
        if (made == null) {
            throw failure(instantiate.getName() + " failed");
        }
        return made;
    }

    private void exchange(String verb, int[] references, double[] values) {
        long count = references.length;
        if (version2) {
            call(verb + "Real", instance, references, count, values);
        } else {
            call(verb + "Float64", instance, references, count, values, count);
        }
    }

    private void call(String name, @Nullable Object... arguments) {
        var function = function(name);
        int status = function.invokeInt(arguments);
        worstStatus = Math.max(worstStatus, status);
        if (status < 0 || status > WARNING) {
            throw failure(function.getName() + " failed with the status \""
                    + (status > 0 && status < STATUSES.size() ? STATUSES.get(status) : String.valueOf(status)) + "\"");
        }
    }

    private Function function(String name) {
        String whole = (version2 ? "fmi2" : "fmi3") + name;
        try {
            return Objects.requireNonNull(library).getFunction(whole);
        } catch (UnsatisfiedLinkError e) {
            worstStatus = FATAL;
            throw archive.error(archive.library() + " lacks the function " + whole + ".");
        }
    }

    private void accept(int status, @Nullable String message) {
        if (status >= WARNING && message != null) {
            logged = message.replaceAll("\\p{Cntrl}", " ").strip();
        }
    }

    /**
     * Many FMUs log "%s" and a text. A callback cannot read variadic arguments, but a first one that is a pointer
     * arrives like a fixed one, except on Apple's processors.
     */
    private static @Nullable String filled(@Nullable String format, long first) {
        if (format == null || first == 0 || !format.matches("[^%]*%s[^%]*") || (Platform.isMac() && Platform.isARM())) {
            return format;
        }
        return format.replace("%s", new Pointer(first).getString(0));
    }
}
