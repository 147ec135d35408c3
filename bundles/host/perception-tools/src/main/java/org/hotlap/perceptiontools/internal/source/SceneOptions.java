package org.hotlap.perceptiontools.internal.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hotlap.api.BadInputException;
import org.hotlap.cli.TrackFileOptions;
import org.hotlap.files.Spelling;
import org.hotlap.sim.optics.LidarModel;
import org.hotlap.sim.scene.Scenery;
import org.hotlap.track.Tracks;
import org.hotlap.track.survey.TrackOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which scenes to stage. */
public final class SceneOptions {
    private static final int MOST_SCENES = 1_000_000;
    private static final double MOST_DUST = 200;

    @Option(
            names = "--track",
            paramLabel = "TRACK",
            description = "Where to stage scenes; may be repeated. Default: lvms.")
    private List<String> tracks = List.of("lvms");

    @Option(names = "--scenes", paramLabel = "N", description = "How many scenes. Default: ${DEFAULT-VALUE}.")
    private int scenes = 100;

    @Option(names = "--seed", paramLabel = "N", description = "Of the scenes. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--dust", paramLabel = "N", description = "Dust clouds per kilometre. Default: ${DEFAULT-VALUE}.")
    private double dust = Scenery.USUAL_DUST;

    @Option(
            names = "--vary",
            description = "Draw the scenery, the clutter, the cars' shapes and the sensors at random, as for training.")
    private boolean varied;

    @Option(
            names = "--lidar",
            paramLabel = "NAME",
            description = "av21, even-64 or sparse-16. Default: av21, or any with --vary.")
    private @Nullable String lidar;

    @Mixin
    private TrackFileOptions reading;

    /** Stages the scenes, and hands over each cloud and image that the sensors take of them. */
    public void stage(GeneratedScans sensors, Consumer<LabelledScan> sink) {
        if (scenes < 1 || scenes > MOST_SCENES) {
            throw new BadInputException("--scenes cannot be " + scenes + ". Allowed: 1 to " + MOST_SCENES + ".");
        }
        if (!(dust >= 0 && dust <= MOST_DUST)) {
            throw new BadInputException("--dust cannot be " + dust + ". Allowed: 0 to " + MOST_DUST + ".");
        }
        if (lidar != null && !LidarModel.NAMED.containsKey(lidar)) {
            throw new BadInputException("--lidar cannot be \"" + lidar + "\". "
                    + Spelling.advice(lidar, "Allowed", LidarModel.NAMED.keySet()));
        }
        var options = TrackOptions.read(reading.values());
        var loaded = tracks.stream()
                .map(track -> Tracks.load(track, options, Path.of("")))
                .toList();
        sensors.forEach(
                new Staging(
                        loaded,
                        scenes,
                        dust,
                        seed,
                        varied,
                        Optional.ofNullable(lidar).map(LidarModel.NAMED::get)),
                sink);
    }
}
