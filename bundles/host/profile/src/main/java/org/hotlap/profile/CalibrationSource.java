package org.hotlap.profile;

import java.nio.file.Path;
import java.util.Optional;
import org.hotlap.files.Node;
import org.hotlap.sim.Simulation;
import org.hotlap.vehicle.calibration.Calibration;
import org.hotlap.vehicle.calibration.CalibrationFile;

/**
 * A car's calibration, with the document that it was read from.
 *
 * @param document empty if the car is taken to be as the simulator has it
 */
public record CalibrationSource(Calibration calibration, Optional<Node> document) {
    static final String KEY = "calibration";

    /** From a file, or from the keys of one written in place. */
    static CalibrationSource read(KeyScope scope) {
        var usual = Simulation.sensors();
        var document = scope.find(KEY).map(node -> node.isMapping() ? node : file(node, scope.folderOf(KEY)));
        return new CalibrationSource(
                document.map(node -> CalibrationFile.read(node, usual)).orElse(Calibration.of(usual)), document);
    }

    private static Node file(Node name, Path folder) {
        String text = name.text().strip();
        return name.blaming(() -> Node.read(folder.resolve(text)));
    }
}
