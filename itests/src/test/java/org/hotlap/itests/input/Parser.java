package org.hotlap.itests.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Track;
import org.hotlap.campaign.internal.plan.Campaign;
import org.hotlap.can.Candump;
import org.hotlap.can.dbc.Dbc;
import org.hotlap.car.CarFile;
import org.hotlap.clouds.CloudFile;
import org.hotlap.clouds.FloatCloud;
import org.hotlap.files.Node;
import org.hotlap.itests.kit.ClassPathCatalogue;
import org.hotlap.mcap.Bag;
import org.hotlap.messages.Definition;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.messages.MessageFolder;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.hotlap.track.Tracks;
import org.hotlap.track.survey.TrackOptions;

/** The readers of users' files, each with the ending that its files have. */
enum Parser {
    TABLE("csv"),
    GEOJSON("geojson"),
    KML("kml"),
    GPX("gpx"),
    MESSAGES("msg"),
    BAG_FOLDER("metadata"),
    PCD("pcd"),
    PROFILE("yaml"),
    CAR("car"),
    CAMPAIGN("campaign"),
    DBC("dbc"),
    CANDUMP("log"),
    FLOATS("bin"),
    VBO("vbo");

    private static final Path BAG =
            Path.of(System.getProperty("hotlap.checkout"), "itests/src/test/resources/files/idl.mcap");

    private final String ending;

    Parser(String ending) {
        this.ending = ending;
    }

    static Parser of(Path file) {
        return Stream.of(values())
                .filter(parser -> file.toString().endsWith("." + parser.ending))
                .findFirst()
                .orElseThrow();
    }

    Path file(Path folder, String name) {
        return folder.resolve(name + "." + ending);
    }

    /** Why the file is refused, if it is. Whatever else is thrown is a fault of the reader. */
    Optional<String> refusal(Path file) throws IOException {
        try {
            read(file);
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(e.getMessage());
        }
    }

    private void read(Path file) throws IOException {
        switch (this) {
            case TABLE, GEOJSON, KML ->
                useTrack(Tracks.survey(file.toString(), TrackOptions.NONE, Path.of(""))
                        .track());
            case VBO, GPX ->
                useTrack(Tracks.survey(
                                file.toString(),
                                TrackOptions.read(Map.of("width_m", Node.of("12", "--width"))),
                                Path.of(""))
                        .track());
            case FLOATS -> {
                byte[] bytes = Files.readAllBytes(file);
                FloatCloud.points(
                        file.toString(), bytes, FloatCloud.floatsPerPoint(file.toString(), bytes, note -> {}));
            }
            case MESSAGES ->
                new MessageFolder(inFolder(file, "demo/msg/Lap.msg"))
                        .find("demo/msg/Lap")
                        .ifPresent(definition -> useDefinition(file, definition));
            case BAG_FOLDER -> {
                var folder = inFolder(file, "metadata.yaml");
                Files.copy(BAG, folder.resolve("run_0.mcap"), StandardCopyOption.REPLACE_EXISTING);
                try (var bag = Bag.open(folder)) {
                    assertThat(bag.messages(channel -> true)).isNotEmpty();
                }
            }
            case PCD -> CloudFile.fromPcd(file.toString(), Files.readAllBytes(file));
            case PROFILE -> Profile.read(file, Overrides.NONE, ClassPathCatalogue.installation());
            case CAR -> CarFile.read(file);
            case CAMPAIGN -> useCampaign(new Campaign(file));
            case DBC -> Dbc.read(file);
            case CANDUMP -> {
                try (var log = new Candump(file)) {
                    Stream.generate(log::next)
                            .takeWhile(Optional::isPresent)
                            .forEach(entry -> assertThat(
                                            Double.isInfinite(entry.get().time()))
                                    .isFalse());
                }
            }
        }
    }

    /** A folder that is named after the file, and has a copy of it. */
    private static Path inFolder(Path file, String name) throws IOException {
        var folder = Path.of(file + ".folder");
        Files.createDirectories(folder.resolve(name).resolveSibling(""));
        Files.copy(file, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        return folder;
    }

    /** The files are read when a message needs them. Zeros are a message of most types. */
    private static void useDefinition(Path file, Definition definition) {
        try {
            definition.read(ByteBuffer.allocate(256).put(1, (byte) 1), (field, value) -> {});
        } catch (MalformedMessageException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    private static void useTrack(Track track) {
        for (double part : new double[] {0, 0.37, 0.99}) {
            double s = part * track.length();
            var edge = track.toWorld(s, track.leftWidth(s));
            assertThat(edge.x() + edge.y() + track.heading(s) + track.banking(s) + track.rightWidth(s))
                    .isFinite();
        }
    }

    private static void useCampaign(Campaign campaign) {
        assertThat(campaign.race(campaign.size()).varied().keySet()).containsAll(campaign.compared());
        campaign.probes().forEach(probe -> assertThat(probe.race().arguments()).doesNotContainNull());
    }
}
