package org.hotlap.debrief;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hotlap.cli.Json;
import org.hotlap.debrief.internal.analysis.Debrief;
import org.hotlap.debrief.internal.analysis.LapTrace;
import org.hotlap.debrief.internal.analysis.LimitLap;
import org.hotlap.debrief.internal.analysis.Stint;
import org.hotlap.debrief.internal.page.PageData;
import org.hotlap.debrief.internal.runs.RunFile;
import org.hotlap.debrief.internal.runs.RunFiles;
import org.hotlap.recorder.setup.RecordedSetup;

/** A recording's laps and debriefs as JSON, for the pit wall. A car goes by its place on the grid, and is read when it is first asked for. */
public final class RecordedLaps {
    private final Set<String> notes = new LinkedHashSet<>();
    private final RunFile file;
    private final RecordedSetup setup;
    private final Map<String, Stint> stints = new HashMap<>();

    public RecordedLaps(Path recording) {
        file = RunFiles.open(recording, RunFile.Options.NONE, notes::add);
        setup = file.setup().orElseThrow();
    }

    /** One lap by distance. */
    public synchronized String lap(int car, int number) {
        return Json.write(PageData.PlottedLap.of(new LapTrace(stint(car).lap(number))));
    }

    /** What the debrief's page shows of a car's best lap against the limit lap. */
    public synchronized String debrief(int car) {
        var stint = stint(car);
        var lap = new LapTrace(stint.best());
        var limit = new LapTrace(LimitLap.of(setup.course(), stint.files().actual()));
        return Json.write(PageData.of(Debrief.of(lap, limit, List.copyOf(notes)), lap, limit));
    }

    private Stint stint(int car) {
        return stints.computeIfAbsent(
                file.cars().get(car),
                name -> new Stint(file.read(name, Optional.empty()), setup.course(), setup.car(name), notes::add));
    }
}
