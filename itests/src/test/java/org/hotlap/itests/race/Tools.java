package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;

/** The scripts that test the product with other people's software, which itests/tools installs. */
final class Tools {
    private Tools() {}

    static Hotlap.Run node(String script, Object... arguments) {
        var command = command("node", "js/" + script, arguments);
        command.environment().put("NODE_PATH", required("HOTLAP_NODE_MODULES"));
        return succeeded(command);
    }

    static Hotlap.Run rosbags(String script, Object... arguments) {
        return succeeded(command(required("HOTLAP_ROSBAGS") + "/python", "python/" + script, arguments));
    }

    static String required(String variable) {
        String value = System.getenv(variable);
        assumeTrue(value != null, variable + " is not set; ./run-tests sets it");
        return value;
    }

    private static ProcessBuilder command(String program, String script, Object... arguments) {
        var words = Stream.concat(
                Stream.of(program, Hotlap.CHECKOUT.resolve("itests/src/test/" + script)), Stream.of(arguments));
        return new ProcessBuilder(words.map(String::valueOf).toList());
    }

    private static Hotlap.Run succeeded(ProcessBuilder command) {
        var run = Hotlap.run(command);
        assertThat(run.status()).as("%s: %s", command.command(), run.err()).isZero();
        return run;
    }
}
