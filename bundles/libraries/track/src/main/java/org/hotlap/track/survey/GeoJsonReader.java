package org.hotlap.track.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hotlap.files.Node;
import org.hotlap.files.Numerals;

/** Reads the lines and rings of a GeoJSON document (RFC 7946). */
final class GeoJsonReader {
    private static final double ANY = Double.MAX_VALUE;

    private final List<MapLine> lines = new ArrayList<>();

    private GeoJsonReader() {}

    static List<MapLine> lines(Node document) {
        var reader = new GeoJsonReader();
        reader.visit(document, Map.of());
        return reader.lines;
    }

    private void visit(Node object, Map<String, Node> properties) {
        switch (object.get("type").word()) {
            case "featurecollection" -> object.get("features").items().forEach(item -> visit(item, properties));
            case "geometrycollection" -> object.get("geometries").items().forEach(item -> visit(item, properties));
            case "feature" ->
                object.find("geometry")
                        .ifPresent(geometry -> visit(
                                geometry,
                                object.find("properties").map(Node::entries).orElse(Map.of())));
            case "linestring" -> add(object.get("coordinates"), 0, properties);
            case "multilinestring", "polygon" -> add(object.get("coordinates"), 1, properties);
            case "multipolygon" -> add(object.get("coordinates"), 2, properties);
            case "point", "multipoint" -> {}
            default ->
                throw object.get("type")
                        .error("\"" + object.get("type").text() + "\" is no type of GeoJSON. Use a LineString.");
        }
    }

    private void add(Node coordinates, int depth, Map<String, Node> properties) {
        if (depth > 0) {
            coordinates.items().forEach(part -> add(part, depth - 1, properties));
            return;
        }
        var name = Optional.ofNullable(properties.getOrDefault("name", properties.get("side")))
                .map(Node::text)
                .filter(text -> !text.isEmpty());
        var width = Optional.ofNullable(properties.getOrDefault("width_m", properties.get("width")))
                .filter(node -> !node.isList() && !node.isMapping())
                .map(node -> Numerals.parse(node.text().replaceFirst("\\s*m$", ""), ',')
                        .orElse(0))
                .filter(metres -> metres > 0 && metres <= Survey.MAX_WIDTH_M);
        lines.add(new MapLine(
                name.orElse("line " + (lines.size() + 1)),
                coordinates.items().stream().map(GeoJsonReader::place).toList(),
                width));
    }

    private static double[] place(Node position) {
        if (position.items().size() < 2) {
            throw position.error("expected [longitude, latitude].");
        }
        return position.items().stream()
                .mapToDouble(item -> item.number(-ANY, ANY))
                .toArray();
    }
}
