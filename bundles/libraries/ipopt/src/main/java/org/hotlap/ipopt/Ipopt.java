package org.hotlap.ipopt;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The interior-point solver IPOPT, from the system's or conda-forge's shared library. */
public final class Ipopt {
    /** Version 3.11 and its linear solver keep global state: two solves at once would end the process. */
    private static final Object ONE_AT_A_TIME = new Object();

    /** No banner, no log, and no reading of an ipopt.opt that happens to lie in the working directory. */
    private static final Map<String, Object> QUIET = Map.of("print_level", 0, "sb", "yes", "option_file_name", "");

    private static @Nullable Ipopt loaded;

    private final IpoptLibrary installation;

    private Ipopt(IpoptLibrary installation) {
        this.installation = installation;
    }

    /**
     * How a solve ended.
     *
     * @param status IPOPT's ApplicationReturnStatus
     */
    public record Result(int status, double cost) {
        /** Whether it reached the tolerance, or the looser one that IPOPT calls acceptable. */
        public boolean solved() {
            return status == 0 || status == 1;
        }
    }

    /**
     * Loads the library, once for the process.
     *
     * @throws MissingLibraryException with the command that installs it
     */
    public static synchronized Ipopt load() {
        if (loaded == null) {
            loaded = new Ipopt(IpoptLibrary.find());
        }
        return loaded;
    }

    /** The library's file. */
    public String file() {
        return installation.file();
    }

    /**
     * Solves a program.
     *
     * @param x the first guess, which is replaced by the last iterate
     * @param options by IPOPT's names, each an Integer, a Double or a String
     */
    public Result solve(NonlinearProgram program, double[] x, Map<String, Object> options) {
        var c = installation.functions();
        var callbacks = new Callbacks(program);
        var variables = program.variableBounds();
        var constraints = program.constraintBounds();
        program.moveTo(x);
        synchronized (ONE_AT_A_TIME) {
            var problem = c.CreateIpoptProblem(
                    x.length,
                    variables.lower(),
                    variables.upper(),
                    constraints.lower().length,
                    constraints.lower(),
                    constraints.upper(),
                    program.jacobianPattern().rows().length,
                    program.hessianPattern().rows().length,
                    0,
                    callbacks.cost,
                    callbacks.constraints,
                    callbacks.gradient,
                    callbacks.jacobian,
                    callbacks.hessian);
            if (problem == null) {
                throw new IllegalArgumentException("IPOPT refuses the program's dimensions.");
            }
            try {
                QUIET.forEach((name, value) -> set(problem, name, value));
                options.forEach((name, value) -> set(problem, name, value));
                var cost = new double[1];
                int status = c.IpoptSolve(problem, x, null, cost, null, null, null, null);
                callbacks.rethrow();
                return new Result(status, cost[0]);
            } finally {
                c.FreeIpoptProblem(problem);
                Reference.reachabilityFence(callbacks);
            }
        }
    }

    private void set(Pointer problem, String name, Object value) {
        var c = installation.functions();
        byte accepted;
        if (value instanceof Integer whole) {
            accepted = c.AddIpoptIntOption(problem, name, whole);
        } else if (value instanceof Double real) {
            accepted = c.AddIpoptNumOption(problem, name, real);
        } else {
            accepted = c.AddIpoptStrOption(problem, name, value.toString());
        }
        if (accepted == 0) {
            throw new IllegalArgumentException("IPOPT refuses the option " + name + " = " + value + ".");
        }
    }
}
