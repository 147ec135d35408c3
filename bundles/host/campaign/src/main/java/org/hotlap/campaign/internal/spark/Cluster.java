package org.hotlap.campaign.internal.spark;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;

/**
 * The few calls of Spark's Java API that a campaign needs. They are made by name, so that Hotlap is built without Spark
 * and uses whichever version the cluster has.
 */
final class Cluster implements AutoCloseable {
    private static final String API = "org.apache.spark.api.java.";

    private final Object context;
    private final Class<?> functionType;
    private final Object function;

    /** Connects to the master that {@code spark-submit} was given. */
    Cluster(RaceTask task) {
        try {
            context = Class.forName(API + "JavaSparkContext").getConstructor().newInstance();
            functionType = Class.forName(API + "function.Function");
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
        function = Proxy.newProxyInstance(functionType.getClassLoader(), new Class<?>[] {functionType}, task);
    }

    /** How many tasks can run at once. */
    int cores() {
        return (Integer) call(context, "defaultParallelism", List.of());
    }

    /** {@code context.parallelize(List.of(input), 1).map(task).first()}. Spark repeats it if its executor is lost. */
    String run(String input) {
        var inputs = call(context, "parallelize", List.of(List.class, int.class), List.of(input), 1);
        var outputs = call(inputs, "map", List.of(functionType), function);
        return (String) call(outputs, "first", List.of());
    }

    @Override
    public void close() {
        call(context, "stop", List.of());
    }

    private static Object call(Object target, String method, List<Class<?>> types, Object... arguments) {
        try {
            return target.getClass()
                    .getMethod(method, types.toArray(Class<?>[]::new))
                    .invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    private static IllegalStateException failure(ReflectiveOperationException e) {
        return new IllegalStateException(e instanceof InvocationTargetException thrown ? thrown.getCause() : e);
    }
}
