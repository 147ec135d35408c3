package org.hotlap.track.survey;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Numerals;

/** Reads the paths, rings and tracks of a KML document, and those of GPX, which differs only in its tags. */
final class KmlGpxReader {
    private static final int MAX_DEPTH = 100;

    private final String source;
    private final XMLStreamReader xml;
    private final List<MapLine> lines = new ArrayList<>();
    private List<double[]> places = new ArrayList<>();
    private String name = "";
    private final List<List<double[]>> segments = new ArrayList<>();

    private KmlGpxReader(String source, XMLStreamReader xml) {
        this.source = source;
        this.xml = xml;
    }

    static List<MapLine> lines(String text, String source) {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
        try {
            return new KmlGpxReader(source, factory.createXMLStreamReader(new StringReader(text.strip()))).read();
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            throw new BadInputException(
                    source + ":" + line + ": not well-formed XML: " + cause + " Export it again.", e);
        }
    }

    private List<MapLine> read() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open(tag());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                close(tag());
            }
        }
        return lines;
    }

    private void close(String tag) {
        switch (tag) {
            case "linestring", "linearring", "track", "rte" -> add(places);
            case "trkseg" -> {
                segments.add(places);
                places = new ArrayList<>();
            }
            case "trk" -> {
                // The segments of a GPX track are one drive, with gaps in reception or a new one for each lap. Two
                // rings are edges.
                segments.removeIf(List::isEmpty);
                if (segments.size() == 2 && segments.stream().allMatch(KmlGpxReader::isRing)) {
                    segments.forEach(this::add);
                } else {
                    add(segments.stream().flatMap(List::stream).toList());
                }
                segments.clear();
            }
            default -> {}
        }
    }

    private static boolean isRing(List<double[]> line) {
        return Arrays.equals(line.get(0), line.get(line.size() - 1));
    }

    private void add(List<double[]> line) {
        lines.add(new MapLine(name.isEmpty() ? "line " + (lines.size() + 1) : name, line, Optional.empty()));
        places = new ArrayList<>();
    }

    private void open(String tag) throws XMLStreamException {
        switch (tag) {
            case "placemark", "trk", "rte" -> {
                name = "";
                places = new ArrayList<>();
            }
            case "name" ->
                name = places.isEmpty() && segments.isEmpty()
                        ? xml.getElementText().strip()
                        : name;
            case "coordinates" ->
                places = Stream.of(xml.getElementText()
                                .strip()
                                .replaceAll("\\s+", " ")
                                .replaceAll(" ?, ?", ",")
                                .split(" "))
                        .filter(tuple -> !tuple.isEmpty())
                        .map(this::place)
                        .collect(Collectors.toCollection(ArrayList::new));
            case "coord" -> places.add(place(xml.getElementText().strip().replaceAll("\\s+", ",")));
            case "trkpt", "rtept" ->
                places.add(place(xml.getAttributeValue(null, "lon") + "," + xml.getAttributeValue(null, "lat")));
            default -> {}
        }
    }

    private double[] place(String tuple) {
        double[] place = Stream.of(tuple.split(","))
                .mapToDouble(part -> Numerals.parse(part, '.').orElse(Double.NaN))
                .toArray();
        if (place.length < 2 || place.length > 3 || Arrays.stream(place).anyMatch(Double::isNaN)) {
            throw new BadInputException(source + ":" + xml.getLocation().getLineNumber() + ": \"" + tuple
                    + "\" is no position. Write longitude,latitude or longitude,latitude,height.");
        }
        return place;
    }

    private String tag() {
        String tag = xml.getLocalName();
        return tag.substring(tag.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }
}
