package org.hotlap.planner.nmpc.internal;

import java.util.List;
import java.util.Map;
import org.hotlap.api.Planner;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.optimal.IpoptSolver;
import org.hotlap.optimal.Solver;
import org.hotlap.optimal.Sqp;
import org.osgi.service.component.annotations.Component;

/** Offers the planner {@code nmpc}. */
@Component(service = Strategy.class)
public final class NmpcPlannerStrategy implements Strategy<Planner> {
    /** The iterations bound a solve's time without a clock; the barrier starts low because the guess is good. */
    static final Map<String, Object> IPOPT_OPTIONS = Map.of("max_iter", 100, "tol", 1e-4, "mu_init", 1e-2);

    @Override
    public String name() {
        return "nmpc";
    }

    @Override
    public Class<Planner> slot() {
        return Planner.class;
    }

    @Override
    public String summary() {
        return "Optimises the next seconds on the dynamic model, drafting and passing";
    }

    @Override
    public List<Setting<?>> settings() {
        return NmpcSettings.SETTINGS;
    }

    @Override
    public boolean usesPlannedInputs() {
        return true;
    }

    @Override
    public Planner create(Setup setup, Settings settings) {
        var circuit = TrackModel.of(setup, NmpcSettings.of(settings));
        return new NmpcPlanner(circuit, solver(circuit), setup, settings);
    }

    static Solver solver(TrackModel circuit) {
        var problem = circuit.racing().problem;
        int stages = circuit.horizon().stages();
        return circuit.tuning().solver().equals("ipopt")
                ? IpoptSolver.open(problem, stages, IPOPT_OPTIONS)
                : new Sqp(problem, stages, Sqp.Effort.REAL_TIME);
    }
}
