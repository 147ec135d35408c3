package org.hotlap.gym.internal;

import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.Arrays;
import java.util.List;
import org.hotlap.api.Settings;
import org.hotlap.process.messages.GymRequest;
import org.hotlap.process.messages.GymResult;
import org.hotlap.process.messages.Start;
import org.hotlap.process.wire.MessageChannel;
import org.jspecify.annotations.Nullable;

/** Answers the requests of a vector of environments, on one thread. */
final class GymServer implements AutoCloseable {
    private static final int ACTION_SIZE = 2;

    private final Scenario scenario;
    private final int ticksPerStep;
    private final @Nullable Episode[] episodes;
    private long steps;

    GymServer(Scenario scenario, int environments, int ticksPerStep) {
        this.scenario = scenario;
        this.ticksPerStep = ticksPerStep;
        episodes = new Episode[environments];
    }

    /** Goes on until the other end closes, and returns the number of steps. It first sends a result of the right size. */
    long serve(MessageChannel channel) throws IOException {
        channel.writer().write(step(new GymRequest.Step(List.of(), new double[0])));
        try {
            while (true) {
                channel.send();
                var request = channel.receive().read(GymRequest.class);
                if (request instanceof GymRequest.Step step) {
                    channel.writer().write(step(step));
                } else if (request instanceof GymRequest.Inspect inspect) {
                    var agent = started(inspect.environment()).agent();
                    channel.writer()
                            .write(Start.of(agent.setup(), List.of(), Settings.DEFAULTS))
                            .write(agent.tick());
                }
            }
        } catch (EOFException closed) {
            return steps;
        }
    }

    @Override
    public void close() {
        Arrays.stream(episodes).forEach(GymServer::close);
    }

    private GymResult step(GymRequest.Step request) throws ProtocolException {
        int count = episodes.length;
        var fresh = new boolean[count];
        for (var reset : request.resets()) {
            int index = checked(reset.environment());
            // Strategies share their tables for as long as one of them exists, so the old episode is closed last.
            var old = episodes[index];
            episodes[index] = scenario.start(reset.seed(), reset.start());
            close(old);
            fresh[index] = true;
        }
        var actions = request.actions();
        if (actions.length != 0 && actions.length != ACTION_SIZE * count) {
            throw new ProtocolException("sent " + actions.length + " actions for " + count + " environments");
        }
        int size = Observation.size(scenario.hasTraffic());
        var result = new GymResult(new double[count * size], new double[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++) {
            if (actions.length > 0 && !fresh[i]) {
                result.progress()[i] =
                        started(i).step(actions[ACTION_SIZE * i], actions[ACTION_SIZE * i + 1], ticksPerStep);
                steps++;
            }
            var episode = episodes[i];
            if (episode != null) {
                Observation.write(episode.agent(), scenario.hasTraffic(), result.observations(), i * size);
                result.places()[i] = episode.agent().place().s();
                result.endings()[i] = episode.ending().code();
            }
        }
        return result;
    }

    private Episode started(int environment) throws ProtocolException {
        var episode = episodes[checked(environment)];
        if (episode == null) {
            throw new ProtocolException("did not reset environment " + environment);
        }
        return episode;
    }

    private int checked(int environment) throws ProtocolException {
        if (environment < 0 || environment >= episodes.length) {
            throw new ProtocolException("named environment " + environment + " of " + episodes.length);
        }
        return environment;
    }

    private static void close(@Nullable Episode episode) {
        if (episode != null) {
            episode.close();
        }
    }
}
