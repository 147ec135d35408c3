package org.hotlap.itests.ros;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hotlap.dds.DdsNetwork;
import org.hotlap.dds.DdsSample;
import org.hotlap.dds.DdsTopic;
import org.hotlap.dds.Participant;
import org.hotlap.dds.Publisher;
import org.hotlap.dds.Qos;
import org.hotlap.dds.Subscription;
import org.hotlap.dds.WaitSet;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Loopback;
import org.hotlap.messages.MessageType;
import org.hotlap.messages.ros.Autonoma;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.vehicle.TrackFlag;

/**
 * From a message on the wire to the command that answers it, timed from outside the stack while it laps. This process
 * stands between the simulator's race control and {@code drive}. Shortly before a tick is due it changes a flag, and
 * waits for the heartbeat that acknowledges it, which follows that tick's command. What is left of the wait for the tick
 * is counted too, and so is a whole tick if the message misses its own.
 */
public final class LinkLatencyBenchmark {
    private static final long TICK = TimeUnit.MILLISECONDS.toNanos(10);
    /** A probe goes this long before the quickest answer could come. Its delivery and a tick's work have to fit in. */
    private static final long LEAD = TimeUnit.MICROSECONDS.toNanos(1500);

    /** A probe that this process is so late with is not counted. */
    private static final long OWN_LATENESS = TimeUnit.MICROSECONDS.toNanos(150);

    private static final double TARGET_MS = 2;
    private static final int TICKS_PER_PROBE = 4;
    private static final int REMEMBERED_TICKS = 20;

    /** Three minutes, in which the JIT compiler does most of its work. */
    private static final int WARM_UP_PROBES = 4500;

    private static final int PROBES = 3000;
    private static final String PROFILE =
            "{track: lvms, laps: 20, speed_limit_mps: 70, link: {use: ros2, topics: {race_control: %s}}}";

    private final Subscription<Autonoma.RaceControl> shown;
    private final Subscription<Autonoma.ToRaptor> heartbeats;
    private final Publisher<Autonoma.RaceControl> probes;
    private final WaitSet waitSet;
    private final Deque<Long> arrivals = new ArrayDeque<>();
    private final List<Long> latencies = new ArrayList<>();
    private Autonoma.RaceControl flags;
    private int sent;
    private int green;

    private LinkLatencyBenchmark(Participant participant) {
        var type = MessageType.of(Autonoma.RaceControl.class);
        shown = participant.subscribe(new DdsTopic<>("/shown", type, Qos.DEFAULT));
        probes = participant.publish(new DdsTopic<>("/race_control", type, Qos.DEFAULT));
        heartbeats = participant.subscribe(
                new DdsTopic<>("/to_raptor", MessageType.of(Autonoma.ToRaptor.class), Qos.DEFAULT));
        waitSet = participant.waitSet();
        waitSet.attach(heartbeats);
        flags = Polling.get("the simulator's flags", shown::take).decode();
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 0) {
            try (var namespace = Loopback.open()) {
                var inside = namespace.java(
                        LinkLatencyBenchmark.class,
                        Files.createTempDirectory("hotlap-latency").toString());
                System.exit(inside.inheritIO().start().waitFor());
            }
        }
        var folder = Path.of(arguments[0]);
        var sim = start(folder, "sim", "/shown");
        var drive = start(
                folder,
                "drive",
                "/race_control",
                "--record",
                folder.resolve("drive.mcap").toString());
        try (var participant = Participant.join(DdsNetwork.LOOPBACK)) {
            var benchmark = new LinkLatencyBenchmark(participant);
            var arming = new Thread(() -> Polling.until(
                    "arming", () -> Hotlap.run("arm", "--pid", drive.pid()).status() == 0));
            arming.setDaemon(true);
            arming.start();
            while (benchmark.green < WARM_UP_PROBES + PROBES) {
                assertThat(arming.isAlive() || drive.isAlive())
                        .as("drive is running; see %s", folder)
                        .isTrue();
                benchmark.probe();
            }
            var status = Hotlap.json("status", "--pid", drive.pid());
            benchmark.print(status.findValue("speed_mps").asDouble());
        } finally {
            Stream.concat(drive.descendants(), Stream.of(drive.toHandle(), sim.toHandle()))
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
            Files.deleteIfExists(folder.resolve("drive.mcap"));
        }
    }

    private static Process start(Path folder, String verb, String flagTopic, String... options) throws IOException {
        var command =
                Hotlap.command(verb, Files.writeString(folder.resolve(verb + ".yaml"), PROFILE.formatted(flagTopic)));
        command.command().addAll(List.of(options));
        return command.redirectErrorStream(true)
                .redirectOutput(folder.resolve(verb + ".log").toFile())
                .start();
    }

    private void probe() {
        listenUntil(System.nanoTime() + (TICKS_PER_PROBE - 2) * TICK, -1);
        for (var newer = shown.take(); newer.isPresent(); newer = shown.take()) {
            flags = newer.get().decode();
        }
        long due = nextAnswer(System.nanoTime() + TICK / 2) - LEAD;
        listenUntil(due, -1);
        boolean racing = flags.trackFlag() == TrackFlag.GREEN.code();
        int flag = racing && sent % 2 == 0 ? TrackFlag.WAVING_GREEN.code() : flags.trackFlag();
        long start = System.nanoTime();
        probes.send(showing(flag));
        if (racing) {
            long end = listenUntil(start + 100 * TICK, flag);
            if (++green > WARM_UP_PROBES && start - due < OWN_LATENESS) {
                latencies.add(end - start);
            }
        }
    }

    /** The earliest time after this one at which a heartbeat can come, going by the quickest of the last. */
    private long nextAnswer(long after) {
        long newest = arrivals.isEmpty() ? after : arrivals.getLast();
        long earlier = arrivals.stream()
                .mapToLong(time -> Math.floorMod(time - newest + TICK / 2, TICK) - TICK / 2)
                .min()
                .orElse(0);
        return after + Math.floorMod(newest + earlier - after, TICK);
    }

    /** Notes heartbeats until one acknowledges the flag or the time is up, and says when that was. */
    private long listenUntil(long deadline, int flag) {
        for (long now = System.nanoTime(); now < deadline; now = System.nanoTime()) {
            waitSet.await(Duration.ofNanos(deadline - now));
            long arrival = System.nanoTime();
            var heartbeat = heartbeats.take().map(DdsSample::decode);
            if (heartbeat.isPresent()) {
                arrivals.add(arrival);
                if (arrivals.size() > REMEMBERED_TICKS) {
                    arrivals.remove();
                }
                if (heartbeat.get().trackCondAck() == flag) {
                    return arrival;
                }
            }
        }
        return deadline;
    }

    private Autonoma.RaceControl showing(int trackFlag) {
        byte none = 0;
        return new Autonoma.RaceControl(
                RosStamps.now(""),
                (byte) ++sent,
                (byte) trackFlag,
                flags.vehFlag(),
                none,
                none,
                none,
                0,
                none,
                none,
                0,
                0,
                true);
    }

    private void print(double speed) {
        double[] sorted =
                latencies.stream().sorted().mapToDouble(nanos -> nanos / 1e6).toArray();
        System.out.println(
                "| Message in to command out, ms | Median | 90% | 99% | Most | Within 2 ms |\n| --- | --- | --- | --- | --- | --- |");
        System.out.printf(
                Locale.ROOT,
                "| %d of %d probes, ending at %.0f m/s | %.2f | %.2f | %.2f | %.2f | %.1f%% |%n",
                sorted.length,
                PROBES,
                speed,
                sorted[sorted.length / 2],
                sorted[sorted.length * 9 / 10],
                sorted[sorted.length * 99 / 100],
                sorted[sorted.length - 1],
                100.0 * Arrays.stream(sorted).filter(ms -> ms <= TARGET_MS).count() / sorted.length);
    }
}
