package org.hotlap.itests.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.hotlap.api.car.Car;
import org.hotlap.api.car.Differential;
import org.hotlap.api.car.Effects;
import org.hotlap.car.CarFile;
import org.hotlap.files.Node;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Scratch;
import org.hotlap.itests.TestData;

/** The car of TU Munich's Open-Car-Dynamics, from the test data. It has av21's engine and brakes. */
public final class OpenCarDynamics {
    public static final String FOLDER = "dynamics/open-car-dynamics/";

    /** That of the runs in the folder {@code limited-slip}. Those in {@code open} have {@link Differential#OPEN}. */
    public static final Differential LIMITED_SLIP = Differential.limitedSlip(100, 0.2, 0);

    private static final String TYRE = "vehicle_dynamics_double_track.z.tire_model.front_left.";

    private OpenCarDynamics() {}

    /** The car as an engineer would enter it, with none of the finer physics. */
    public static Car believed() {
        return CarFile.read(TestData.file(FOLDER + "car.yaml")).with(Effects.NONE);
    }

    /** The car with its whole tyre model. */
    public static Car trueCar(Differential differential) {
        try (var scratch = Scratch.make()) {
            var tir = new StringBuilder("UNLOADED_RADIUS = 0.3\n");
            Hotlap.parse(Files.readString(TestData.file(FOLDER + "parameters.json"))).properties().stream()
                    .filter(entry -> entry.getKey().startsWith(TYRE))
                    .forEach(entry ->
                            tir.append(entry.getKey().substring(TYRE.length()) + " = " + entry.getValue() + "\n"));
            Files.writeString(scratch.folder().resolve("ocd.tir"), tir);
            Files.writeString(scratch.folder().resolve("believed.yaml"), CarFile.text(believed()));
            // That model has its relaxation lengths in its code. It has a suspension, which the lag stands for.
            var car = CarFile.read(Node.parse("""
                    base: believed.yaml
                    name: ocd
                    front_tyre: {tir: ocd.tir}
                    rear_tyre: {tir: ocd.tir}
                    effects:
                      load_transfer_lag_s: 0.02
                      front_tyre: &tyre {lateral_relaxation_m: 0.2, longitudinal_relaxation_m: 0.3}
                      rear_tyre: *tyre
                    """, "ocd"), scratch.folder());
            return car.with(car.effects().with(differential));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
