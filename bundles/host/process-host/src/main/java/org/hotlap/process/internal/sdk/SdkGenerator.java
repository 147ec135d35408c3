package org.hotlap.process.internal.sdk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.car.CarFile;
import org.hotlap.files.AtomicFile;
import org.hotlap.process.messages.Start;
import org.hotlap.process.wire.MessageWriter;
import org.hotlap.process.wire.Schema;
import org.hotlap.sim.Simulation;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** The step of the build that completes the distribution's {@code sdk} folder, which is its one argument. */
public final class SdkGenerator {
    private SdkGenerator() {}

    public static void main(String[] arguments) throws IOException {
        var sdk = Path.of(arguments[0]);
        AtomicFile.write(sdk.resolve("schema.txt"), Schema.CURRENT.text());
        AtomicFile.write(sdk.resolve("python/hotlap/messages.py"), PythonSource.messages());
        AtomicFile.write(sdk.resolve("python/hotlap/stages.py"), PythonSource.stages());
        AtomicFile.write(sdk.resolve("cpp/include/hotlap/messages.hpp"), CppSource.messages());
        AtomicFile.write(sdk.resolve("cpp/include/hotlap/stages.hpp"), CppSource.stages());
        AtomicFile.write(sdk.resolve("cpp/src/stages.cpp"), CppSource.calls());
        byte[] sample = sampleStart();
        AtomicFile.write(sdk.resolve("python/hotlap/sample_setup.bin"), sample);
        AtomicFile.write(sdk.resolve("cpp/sample_setup.bin"), sample);
    }

    /** The message that gives a plugin's unit tests a track and a car. */
    private static byte[] sampleStart() throws IOException {
        var track = Tracks.load("lvms");
        var car = CarFile.load("av21");
        var line = RaceLines.minimumCurvature(track, car, RaceLines.DEFAULT_MARGIN);
        var setup = new Setup(track, line, car, Simulation.sensors(), 1, Display.NONE);
        var message = new MessageWriter()
                .write(Start.of(setup, List.of(), Settings.DEFAULTS))
                .finish();
        var bytes = new byte[message.remaining()];
        message.get(bytes);
        return bytes;
    }
}
