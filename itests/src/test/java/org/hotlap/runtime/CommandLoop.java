package org.hotlap.runtime;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.osgi.framework.BundleException;

/**
 * Runs one command after another in one framework, until its input ends. A request is the files for standard output and
 * standard error, the number of arguments, and each of them. The reply is a line with the exit status.
 */
public final class CommandLoop {
    private CommandLoop() {}

    public static void main(String[] none) throws BundleException, IOException {
        var replies = System.out;
        var log = System.err;
        var requests = new DataInputStream(System.in);
        try {
            var container = new Container(Path.of(System.getProperty("hotlap.home")));
            while (requests.read() >= 0) {
                try (var out = new PrintStream(requests.readUTF(), StandardCharsets.UTF_8);
                        var err = new PrintStream(requests.readUTF(), StandardCharsets.UTF_8)) {
                    var arguments = new String[requests.readInt()];
                    for (int i = 0; i < arguments.length; i++) {
                        arguments[i] = requests.readUTF();
                    }
                    System.setOut(out);
                    System.setErr(err);
                    int status = container.run(arguments);
                    container.restart();
                    replies.println(status);
                }
            }
        } catch (RuntimeException | Error fault) {
            fault.printStackTrace(log);
        } finally {
            // Felix's threads would keep the process alive.
            System.exit(0);
        }
    }
}
