package org.hotlap.itests.ros;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Loopback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Runs each test of a class in a JVM and a network namespace of its own, so that the test itself may start DDS. */
final class InLoopback implements InvocationInterceptor {
    private static boolean inside;

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context) {
        invocation.skip();
        FastDdsPeer.assumeInstalled();
        try (var namespace = Loopback.open()) {
            var run = Hotlap.run(namespace.java(
                    InLoopback.class,
                    call.getTargetClass().getName(),
                    call.getExecutable().getName()));
            assertThat(run.status()).as(run.err()).isZero();
        }
    }

    /** Guards whatever starts DDS. */
    static void require() {
        assertThat(inside).as("DDS starts only in a namespace of its own").isTrue();
    }

    public static void main(String[] arguments) throws ReflectiveOperationException {
        inside = true;
        var constructor = Class.forName(arguments[0]).getDeclaredConstructor();
        int status = 0;
        try {
            constructor.getDeclaringClass().getDeclaredMethod(arguments[1]).invoke(constructor.newInstance());
        } catch (InvocationTargetException e) {
            e.getCause().printStackTrace();
            status = 1;
        }
        System.exit(status);
    }
}
