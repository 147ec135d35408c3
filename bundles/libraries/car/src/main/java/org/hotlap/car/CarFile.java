package org.hotlap.car;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.files.Node;
import org.hotlap.files.Spelling;

/** Reads and writes cars as YAML. A file may name another as its {@code base}, and then gives only what differs. */
public final class CarFile {
    /** The cars that need no file. */
    public static final List<String> BUILT_IN = List.of("av21", "av21-sim2021");

    private static final int FORMAT = 1;
    private static final int MAX_BASES = 8;

    private CarFile() {}

    /** A built-in car, or else a file. */
    public static Car load(String nameOrPath) {
        return load(nameOrPath, Path.of(""));
    }

    /** A built-in car, or else a file relative to a folder. */
    public static Car load(String nameOrPath, Path folder) {
        return load(nameOrPath, folder, 0);
    }

    /** The car in a file. */
    public static Car read(Path file) {
        return read(file, 0);
    }

    /** The car in a document, whose base is looked for relative to a folder. */
    public static Car read(Node document, Path folder) {
        return read(document, "car", folder, 0);
    }

    /** The car as a whole file, with no base. */
    public static String text(Car car) {
        return "format: " + FORMAT + "\n" + CarWriter.of(car);
    }

    private static Car load(String nameOrPath, Path folder, int depth) {
        String name = nameOrPath.strip().toLowerCase(Locale.ROOT);
        if (BUILT_IN.contains(name)) {
            return read(Node.parse(builtIn(name), name), name, folder, depth);
        }
        var file = folder.resolve(nameOrPath);
        if (!Files.exists(file)) {
            throw new BadInputException(
                    "There is no car file \"" + file + "\". " + Spelling.advice(name, "Built in", BUILT_IN));
        }
        return read(file, depth);
    }

    private static Car read(Path file, int depth) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return read(Node.read(file), name, file.resolveSibling(""), depth);
    }

    private static Car read(Node document, String defaultName, Path folder, int depth) {
        document.requireFormat(FORMAT);
        var layers = new ArrayList<>(List.of(document));
        for (String axle : List.of("front_tyre", "rear_tyre")) {
            document.find(axle)
                    .filter(Node::isMapping)
                    .flatMap(tyre -> tyre.find(TirFile.KEY))
                    .ifPresent(name -> {
                        var path = folder.resolve(name.text().strip());
                        layers.add(name.blaming(() -> {
                            var tir = new TirFile(path);
                            return name.replacedBy(
                                    Map.of(axle, tir.tyre(), "effects", name.replacedBy(Map.of(axle, tir.effects()))));
                        }));
                    });
        }
        document.find("base").ifPresent(base -> {
            if (depth >= MAX_BASES) {
                throw base.error("the bases form a loop, or a chain of more than " + MAX_BASES + ".");
            }
            String name = base.text();
            layers.add(Node.parse(text(base.blaming(() -> load(name, folder, depth + 1))), name));
        });
        return CarReader.car(document.find("name").map(Node::text).orElse(defaultName), layers);
    }

    private static String builtIn(String name) {
        try (var in = Objects.requireNonNull(CarFile.class.getResourceAsStream("/cars/" + name + ".yaml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
