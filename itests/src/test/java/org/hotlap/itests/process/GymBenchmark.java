package org.hotlap.itests.process;

import java.util.List;

/** The environment's speed, with Python and the simulator held to one core together. It needs {@code taskset}. */
public final class GymBenchmark {
    private GymBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println("| On `road` | Steps a second | In CPU time | Reset, ms | In CPU time |");
        System.out.println("| --- | ---: | ---: | ---: | ---: |");
        var command = Projects.gymnasiumPython(GymTrial.CHECKS, "speed.py");
        command.command().addAll(0, List.of("taskset", "--cpu-list", "0"));
        System.out.print(Projects.run(command).out());
    }
}
