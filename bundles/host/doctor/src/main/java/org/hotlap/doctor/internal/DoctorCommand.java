package org.hotlap.doctor.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.dds.Cyclone;
import org.hotlap.files.Node;
import org.hotlap.ipopt.Ipopt;
import org.hotlap.link.Links;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;

/** Loads each optional system library, which is the only sure way to know that it works. */
@Component(service = Action.class)
@Verb("doctor")
@CommandLine.Command(
        name = "doctor",
        description =
                "Say which optional system libraries are present, or listen on a profile's links and say what to change.")
public final class DoctorCommand implements Action {
    private static final double LONGEST_S = 600;

    @Reference
    private PluginService plugins;

    @Reference
    private Links links;

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "PROFILE",
            description = "A profile with a link. Nothing is sent.")
    private @Nullable Path file;

    @CommandLine.Option(names = "--seconds", paramLabel = "N", description = "How long to listen (default: 5).")
    private String seconds = "5";

    private record Library(
            String name,
            String neededFor,
            boolean present,
            @Nullable String file,
            @Nullable String remedy) {
        static Library probe(String name, String neededFor, Supplier<String> load) {
            try {
                return new Library(name, neededFor, true, load.get(), null);
            } catch (MissingLibraryException e) {
                return new Library(name, neededFor, false, null, e.getMessage());
            }
        }

        String text() {
            return name + ": " + (present ? "present, " + file : "missing") + "\n  Needed only for " + neededFor + "."
                    + (present ? "" : "\n  " + remedy);
        }
    }

    private record Report(String java, String system, List<Library> libraries) {}

    @Override
    public CommandResult run() {
        if (file != null) {
            double time = Node.of(seconds, "--seconds").number(1, LONGEST_S);
            return LinkReport.of(Profile.read(file, Overrides.NONE, plugins), plugins, links, time)
                    .result();
        }
        var report = new Report(
                Runtime.version().toString(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                List.of(
                        Library.probe(
                                "IPOPT",
                                "the NMPC setting `solver: ipopt` and `track line --method time`",
                                () -> Ipopt.load().file()),
                        Library.probe(
                                "Cyclone DDS",
                                "the `ros2` link and CAN frames over ROS 2",
                                () -> Cyclone.load().file())));
        String libraries = report.libraries().stream().map(Library::text).collect(Collectors.joining("\n"));
        return new CommandResult(report, "Java " + report.java() + " on " + report.system() + "\n" + libraries);
    }
}
