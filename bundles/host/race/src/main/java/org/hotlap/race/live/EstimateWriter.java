package org.hotlap.race.live;

import java.nio.file.Path;
import java.util.Objects;
import org.hotlap.car.EstimateFile;
import org.hotlap.cli.Json;
import org.hotlap.driver.Driver;
import org.hotlap.files.AtomicFile;
import org.hotlap.profile.Profile;
import org.hotlap.race.Race;
import org.hotlap.race.RaceResult;
import org.jspecify.annotations.Nullable;

/** Writes what the first car has learned, once its run has ended. */
public final class EstimateWriter implements RaceOutput {
    private final AtomicFile file;
    private final Profile profile;
    private @Nullable Driver driver;

    EstimateWriter(Path path, Profile profile) {
        this.profile = profile;
        file = new AtomicFile(path);
    }

    @Override
    public void begin(Race race) {
        driver = race.drivers().get(0);
    }

    @Override
    public void finish(RaceResult result) {
        write(Objects.requireNonNull(driver));
    }

    public void write(Driver first) {
        file.append(Json.write(EstimateFile.document(
                        first.learned(),
                        profile.cars().get(0).believed(),
                        profile.course().track()))
                + "\n");
        file.commit();
    }

    @Override
    public void close() {
        file.close();
    }
}
