package org.hotlap.fmu;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hotlap.api.car.Car;
import org.hotlap.files.Spelling;
import org.hotlap.fmu.PlantVariable.Role;
import org.hotlap.sim.plant.Plant;
import org.hotlap.sim.plant.PlantFactory;

/** An FMU whose variables and binary have been checked. Its code runs only when a plant is made. */
public final class FmuPlantFactory implements PlantFactory {
    /** One of Hotlap's variables, as this FMU has it. */
    record Binding(PlantVariable variable, VariableMapping mapping, int reference) {}

    private final FmuArchive archive;
    private final List<Binding> bindings = new ArrayList<>();

    /** The mappings are for those variables that the FMU names otherwise. */
    public FmuPlantFactory(Path file, Map<PlantVariable, VariableMapping> mappings) {
        archive = new FmuArchive(file);
        var offered = archive.description().variables();
        var missing = new ArrayList<String>();
        for (var variable : PlantVariable.values()) {
            var mapping = mappings.getOrDefault(variable, new VariableMapping(variable.word(), 1, 0));
            var found = offered.get(mapping.name());
            if (found != null) {
                requireSuited(variable.role, mapping.name(), found);
                bindings.add(new Binding(variable, mapping, found.reference()));
            } else if (variable.role != Role.OPTIONAL_INPUT || mappings.containsKey(variable)) {
                missing.add(mapping.name());
            }
        }
        if (!missing.isEmpty()) {
            var unused = new ArrayList<>(offered.keySet());
            bindings.forEach(binding -> unused.remove(binding.mapping().name()));
            throw archive.error("it has no variable named " + String.join(", ", missing) + ". "
                    + Spelling.nearest(missing.get(0), unused)
                            .map(near -> "It has \"" + near + "\". ")
                            .orElse("")
                    + "Give the FMU's own names under plant.variables.");
        }
        archive.library();
    }

    @Override
    public Plant create(Car car) {
        return new FmuPlant(new FmuInstance(archive), bindings, car);
    }

    private void requireSuited(Role role, String name, ModelDescription.Variable found) {
        if (!found.real()) {
            throw archive.error("its variable " + name + " is not one real number (Real in FMI 2, Float64 in FMI 3).");
        }
        boolean parameter = found.causality().equals("parameter");
        boolean changeable = found.causality().equals("input")
                || (parameter && found.variability().equals("tunable"));
        if (role != Role.OUTPUT && !changeable && !(role == Role.PARAMETER && parameter)) {
            throw archive.error("its variable " + name + " cannot be set. Make it "
                    + (role == Role.PARAMETER ? "a parameter." : "an input."));
        }
    }
}
