package org.hotlap.itests.plugins.rogue;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Stage;
import org.hotlap.api.Strategy;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** A strategy for test bundles. It passes on what one of Hotlap's own says, until the time comes to go wrong. */
public abstract class Rogue<T extends Stage> implements Strategy<T> {
    static final Setting<String> DOES = Setting.choice(
            "does", List.of("well", "throw", "nan", "lock", "hang", "drift", "hog", "not-start"), "How it goes wrong");
    static final Setting<Double> FROM = Setting.number("from_s", 0, 0, 1000, "s", "When");

    private static boolean hogging;
    private static volatile Object hoard;

    private final BundleContext context;
    private final Class<T> slot;
    private final String model;

    Rogue(BundleContext context, Class<T> slot, String model) {
        this.context = context;
        this.slot = slot;
        this.model = model;
    }

    @Override
    public String name() {
        return "rogue";
    }

    @Override
    public Class<T> slot() {
        return slot;
    }

    @Override
    public String summary() {
        return "Goes wrong on request";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(DOES, FROM);
    }

    T honest(Setup setup, Settings settings) {
        if (settings.get(DOES).equals("not-start")) {
            throw new IllegalStateException("no licence");
        }
        try {
            Strategy<?> strategy = context.getServiceReferences(Strategy.class, null).stream()
                    .map(context::getService)
                    .filter(found -> found.name().equals(model))
                    .findFirst()
                    .orElseThrow();
            return slot.cast(strategy.create(setup, Settings.DEFAULTS));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Fills the heap from another thread, and keeps it full. */
    static synchronized void hog() {
        if (!hogging) {
            hogging = true;
            var thread = new Thread(Rogue::fill);
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void fill() {
        for (int size = 1 << 16; ; ) {
            try {
                hoard = new Object[] {hoard, new byte[size]};
            } catch (OutOfMemoryError e) {
                size /= 16;
            }
        }
    }

    /** What it does at a time, if that is neither to throw nor to hang. */
    static String act(Settings settings, double time) {
        String does = time < settings.get(FROM) - 1e-6 ? "well" : settings.get(DOES);
        while (does.equals("hang")) {
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                // It hangs for ever.
            }
        }
        if (does.equals("throw")) {
            throw new IllegalStateException("on purpose");
        }
        return does;
    }
}
