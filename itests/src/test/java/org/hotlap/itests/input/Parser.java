package org.hotlap.itests.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.hotlap.track.Tracks;
import org.hotlap.track.survey.TrackOptions;

/** The readers of users' files, each with the ending that its files have. */
enum Parser {
    TABLE("csv"),
    GEOJSON("geojson"),
    KML("kml"),
    PCD("pcd"),
    PROFILE("yaml"),
    CAR("car"),
    CAMPAIGN("campaign"),
    DBC("dbc"),
    CANDUMP("log"),
    FLOATS("bin"),
    VBO("vbo");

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
            case VBO ->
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
