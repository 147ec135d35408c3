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
        var model = PlanningModel.of(setup, NmpcSettings.of(settings));
        return new NmpcPlanner(model, solver(model), setup, settings);
    }

    static Solver solver(PlanningModel model) {
        var problem = model.racing().problem;
        int stages = model.horizon().stages();
        return model.settings().solver().equals("ipopt")
                ? IpoptSolver.open(problem, stages, IPOPT_OPTIONS)
                : new Sqp(problem, stages, Sqp.Effort.REAL_TIME);
    }
}
