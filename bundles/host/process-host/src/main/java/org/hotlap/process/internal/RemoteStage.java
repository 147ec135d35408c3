package org.hotlap.process.internal;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.ProtocolException;
import java.nio.file.Path;
import java.util.List;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Stage;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.PluginManifest;
import org.hotlap.catalogue.StrategyProcessException;
import org.hotlap.process.messages.Outcome;
import org.hotlap.process.messages.Ready;
import org.hotlap.process.messages.Start;
import org.hotlap.process.wire.MessageChannel;
import org.hotlap.process.wire.Schema;
import org.hotlap.process.wire.WireType;
import org.jspecify.annotations.Nullable;

/** Implements any slot's interface by calling a plugin's process. */
public final class RemoteStage implements InvocationHandler {
    private final PluginProcess process;
    private final MessageChannel channel;
    private final Schema.Call call;
    private final Display display;
    private final List<Sensor> sensors;
    private final Ready ready;

    private RemoteStage(PluginProcess process, PluginManifest manifest, Setup setup, Settings settings)
            throws IOException {
        this.process = process;
        call = Schema.CURRENT.call(manifest.slot());
        display = setup.display();
        sensors = setup.sensors();
        channel = process.connect();
        if (!channel.role().equals(manifest.slot().word())) {
            throw new ProtocolException("fills the slot " + channel.role() + ", and its manifest says "
                    + manifest.slot().word());
        }
        ready = (Ready) exchange(
                Schema.CURRENT.type(Start.class),
                Start.of(setup, manifest.settings(), settings),
                Schema.CURRENT.type(Ready.class));
    }

    /** Starts the process, and returns once it has made its strategy. */
    public static Stage start(PluginManifest manifest, Path folder, Setup setup, Settings settings) {
        var process = PluginProcess.start(manifest, folder);
        try {
            var type = manifest.slot().type();
            var handler = new RemoteStage(process, manifest, setup, settings);
            return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
        } catch (IOException e) {
            try (process) {
                throw process.explain(e);
            }
        } catch (RuntimeException e) {
            process.close();
            throw e;
        }
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.equals(call.method())) {
            try {
                return exchange(call.input(), arguments[0], call.output());
            } catch (IOException e) {
                throw process.explain(e);
            }
        }
        String name = method.getName();
        if (name.equals("close")) {
            process.close();
            return null;
        } else if (name.equals("reads")) {
            int index = sensors.indexOf((Sensor) arguments[0]);
            return index >= 0 && index < ready.reads().size() && ready.reads().get(index);
        } else if (name.equals("range") && ready.range().isPresent()) {
            return ready.range().getAsDouble();
        } else if (name.equals("equals")) {
            return proxy == arguments[0];
        }
        return method.isDefault()
                ? InvocationHandler.invokeDefault(proxy, method, arguments)
                : method.invoke(this, arguments);
    }

    private Object exchange(WireType inputType, Object input, WireType outputType) throws IOException {
        channel.writer().write(inputType, input);
        channel.send();
        var answer = channel.receive();
        var outcome = answer.read(Outcome.class);
        if (!outcome.failure().isEmpty()) {
            throw new StrategyProcessException(outcome.failure(), false);
        }
        outcome.values().forEach(display::value);
        outcome.paths().forEach((layer, paths) -> display.paths(layer, () -> paths));
        return answer.read(outputType);
    }
}
