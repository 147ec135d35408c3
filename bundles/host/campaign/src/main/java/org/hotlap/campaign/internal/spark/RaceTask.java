package org.hotlap.campaign.internal.spark;

import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.hotlap.campaign.internal.workers.Worker;

/** Spark's {@code Function} from a race's arguments to the reply, as it runs on an executor. */
record RaceTask(Worker.Terms terms) implements InvocationHandler, Serializable {
    /** An executor keeps its workers warm from one task to the next. They end when it does. */
    private static final Queue<Worker> IDLE = new ConcurrentLinkedQueue<>();

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws ReflectiveOperationException {
        if (method.getDeclaringClass().equals(Object.class)) {
            return method.invoke(this, arguments);
        }
        var worker = Optional.ofNullable(IDLE.poll()).orElseGet(() -> new Worker(terms));
        try {
            String reply = worker.race((String) arguments[0]).line();
            IDLE.add(worker);
            return reply;
        } catch (RuntimeException e) {
            worker.close();
            throw e;
        }
    }
}
