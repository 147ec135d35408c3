package org.hotlap.profile;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.files.Node;
import org.hotlap.fmu.FmuPlantFactory;
import org.hotlap.fmu.PlantVariable;
import org.hotlap.fmu.VariableMapping;
import org.hotlap.sim.plant.PlantFactory;

/** Reads the key {@code plant}. A recording leaves it out, because a replay simulates nothing. */
final class PlantReader {
    static final String KEY = "plant";

    private static final double MOST = 1e9;

    private PlantReader() {}

    static PlantFactory read(KeyScope scope) {
        return scope.find(KEY).map(node -> read(node, scope.folderOf(KEY))).orElse(PlantFactory.BUILT_IN);
    }

    private static PlantFactory read(Node node, Path folder) {
        String use = (node.isMapping() ? node.get("use") : node).oneOf(List.of("builtin", "fmu"), word -> word);
        if (use.equals("builtin")) {
            if (node.isMapping()) {
                node.allowOnly("use");
            }
            return PlantFactory.BUILT_IN;
        }
        if (!node.isMapping()) {
            throw node.error("name the file, as in {use: fmu, file: car.fmu}.");
        }
        node.allowOnly("use", "file", "variables");
        var mappings = new EnumMap<PlantVariable, VariableMapping>(PlantVariable.class);
        node.find("variables").ifPresent(variables -> {
            variables.allowOnly(
                    Stream.of(PlantVariable.values()).map(PlantVariable::word).toList());
            for (var variable : PlantVariable.values()) {
                variables.find(variable.word()).ifPresent(value -> mappings.put(variable, mapping(value, variable)));
            }
        });
        var file = node.get("file");
        var path = folder.resolve(file.text().strip());
        return file.blaming(() -> new FmuPlantFactory(path, mappings));
    }

    private static VariableMapping mapping(Node node, PlantVariable variable) {
        if (!node.isMapping()) {
            return new VariableMapping(node.text().strip(), 1, 0);
        }
        node.allowOnly("name", "factor", "offset");
        double factor =
                node.find("factor").map(value -> value.number(-MOST, MOST)).orElse(1.0);
        if (factor == 0) {
            throw node.get("factor").error("a factor cannot be zero.");
        }
        return new VariableMapping(
                node.find("name").map(name -> name.text().strip()).orElse(variable.word()),
                factor,
                node.find("offset").map(value -> value.number(-MOST, MOST)).orElse(0.0));
    }
}
