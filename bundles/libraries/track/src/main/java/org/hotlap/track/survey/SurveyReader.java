package org.hotlap.track.survey;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Origin;
import org.hotlap.api.road.Track;
import org.hotlap.files.CommandFiles;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;
import org.hotlap.files.table.Table;

/** Reads the files of one track into one world frame. Their format is told from their content. */
public final class SurveyReader {
    private static final int MAX_MEBIBYTES = 32;
    private static final int HEAD_CHARACTERS = 2000;
    private static final Pattern PCD = Pattern.compile("(?m)^FIELDS .*\\R(SIZE|TYPE) ");
    private static final Pattern JSON_LIST = Pattern.compile("\\s*+\\[\\s*+[\\[{]");
    private static final String ACCEPTED =
            " A track is a table with the columns x_m,y_m or lat,lon, or GeoJSON, KML, KMZ, GPX or a VBOX log. Save the points as one of these.";

    private final TrackOptions options;
    private final GeodeticProjection projection;
    private final Consumer<String> notes;

    /** A reader that tells {@code notes} of everything that it had to infer. */
    public SurveyReader(TrackOptions options, Consumer<String> notes) {
        this.options = options;
        this.notes = notes;
        projection = new GeodeticProjection(options.origin());
    }

    /** A reader for a further line in the world frame of a track. */
    public static SurveyReader beside(Track track, Consumer<String> notes) {
        var options = new TrackOptions(
                Optional.empty(),
                List.of(),
                false,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                track.origin(),
                Optional.empty());
        return new SurveyReader(options, notes);
    }

    /** Where on Earth the world frame is, as far as the options and the files read so far say. */
    public Optional<Origin> origin() {
        return projection.origin();
    }

    /** The track in one file. */
    public Survey track(Path file) {
        String text = text(file);
        String source = file.toString();
        if (!isMap(text)) {
            return new TableSurvey(rowsWithFixes(text, source), options, projection, notes).read();
        }
        var lines = mapLines(text, source);
        var first = lines.get(0);
        return lines.size() == 1
                ? Survey.Centre.of(
                        first.trace(source, projection), options.width().or(first::width))
                : new Survey.Edges(first.trace(source, projection), lines.get(1).trace(source, projection), false);
    }

    /** The only line in a file: a boundary or a race line. */
    public SurveyLine line(Path file) {
        String text = text(file);
        if (!isMap(text)) {
            return line(rowsWithFixes(text, file.toString()));
        }
        var lines = mapLines(text, file.toString());
        if (lines.size() > 1) {
            throw new BadInputException(file + ": the map holds two loops where one is needed. Remove the other.");
        }
        return lines.get(0).trace(file.toString(), projection);
    }

    /** The only line in a table. */
    public SurveyLine line(Table table) {
        return new PositionColumns(table, projection, notes).single();
    }

    /** The file as a table, unless it is a map. */
    public Optional<Table> table(Path file) {
        return Optional.of(text(file))
                .filter(text -> !isMap(text))
                .map(text -> Table.parse(text, file.toString(), options.columns()));
    }

    private Table rowsWithFixes(String text, String source) {
        return PositionColumns.withFixes(Table.parse(text, source, options.columns()), notes);
    }

    private List<MapLine> mapLines(String text, String source) {
        var lines = text.stripLeading().startsWith("<")
                ? KmlGpxReader.lines(text, source)
                : VboReader.recognises(text)
                        ? List.of(VboReader.line(text, source))
                        : geoJson(Node.parse(text, source), source);
        return MapLineSelector.of(lines, options.features(), source, notes);
    }

    private static List<MapLine> geoJson(Node document, String source) {
        if (!document.isMapping() || document.find("type").isEmpty()) {
            throw new BadInputException(source + ": this is JSON, but not GeoJSON." + ACCEPTED);
        }
        return GeoJsonReader.lines(document);
    }

    private static boolean isMap(String text) {
        return VboReader.recognises(text)
                || JSON_LIST.matcher(text).lookingAt()
                || text.stripLeading().startsWith("<")
                || text.stripLeading().startsWith("{")
                || text.contains("\"coordinates\":");
    }

    private static String text(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".kmz")) {
            String text = TextFile.read(file, MAX_MEBIBYTES);
            if (PCD.matcher(text)
                    .region(0, Math.min(text.length(), HEAD_CHARACTERS))
                    .find()) {
                throw new BadInputException(
                        file + ": this is a point cloud in PCD, whose points have no order along a road." + ACCEPTED);
            }
            return text;
        }
        try (var zip = new ZipFile(CommandFiles.input(file).toFile())) {
            var entry = zip.stream()
                    .filter(candidate ->
                            candidate.getName().toLowerCase(Locale.ROOT).endsWith(".kml"))
                    .findFirst()
                    .orElseThrow(() -> new IOException("it holds no KML document"));
            byte[] bytes = zip.getInputStream(entry).readNBytes((MAX_MEBIBYTES << 20) + 1);
            if (bytes.length > MAX_MEBIBYTES << 20) {
                throw new IOException("it unpacks to more than the limit of " + MAX_MEBIBYTES + " MiB");
            }
            return new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
