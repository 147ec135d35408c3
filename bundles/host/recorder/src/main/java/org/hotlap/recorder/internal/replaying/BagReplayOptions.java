package org.hotlap.recorder.internal.replaying;

import java.nio.file.Path;
import java.util.Optional;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.CommandResult;
import org.hotlap.files.AtomicFile;
import org.hotlap.link.Links;
import org.hotlap.mcap.Bag;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.hotlap.recorder.Recorder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that replay a team's own bag through a profile's links. */
final class BagReplayOptions {
    private static final long PART_BYTES = 1_000_000_000;

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            description = "Read a ROS 2 bag by this profile's link, track and calibration.")
    private @Nullable Path profileFile;

    @Option(
            names = "--record",
            paramLabel = "F.mcap",
            description = "With --profile, record what the stack makes of the bag.")
    private @Nullable Path record;

    boolean given() {
        return profileFile != null || record != null;
    }

    CommandResult replay(Path file, Overrides overrides, Optional<Path> out, PluginService plugins, Links links) {
        if (profileFile == null) {
            throw new BadInputException("--record goes with --profile, which says how to read the bag.");
        }
        var profile = Profile.read(profileFile, overrides, plugins);
        var link = profile.link()
                .orElseThrow(() -> profile.source()
                        .error("there is no link to say what the bag's topics are. Add one, such as \"link: ros2\"."));
        var linkSet = links.configure(
                link.links(),
                link.folder(),
                profile.cars().get(0).calibrated().calibration(),
                profile.course().track());
        try (var bag = Bag.open(file);
                var states = out.map(AtomicFile::new).orElse(null);
                var recorder = record == null
                        ? null
                        : new Recorder(record, PART_BYTES, profile, plugins, Recorder.Overload.WAIT)) {
            var report = new BagReplay(bag, profile)
                    .run(linkSet, plugins, Optional.ofNullable(recorder), states == null ? row -> {} : states::append);
            if (states != null) {
                states.commit();
            }
            return new CommandResult(report, report.text(), report.localizedS() > 0);
        }
    }
}
