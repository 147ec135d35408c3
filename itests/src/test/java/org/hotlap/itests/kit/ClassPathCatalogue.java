package org.hotlap.itests.kit;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.Strategy;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.StrategyDescriptor;

/** The product's strategies and the faulty planners, straight from the class path. */
public final class ClassPathCatalogue implements Catalogue {
    private static final List<StrategyDescriptor> OWN = Stream.<Strategy<?>>concat(
                    FaultyPlanner.NAMES.stream().map(FaultyPlanner::new),
                    Stream.<Strategy<?>>of(
                            new org.hotlap.truth.internal.TruthLocalizer(),
                            new org.hotlap.truth.internal.TruthDetector(),
                            new org.hotlap.truth.internal.TruthTracker(),
                            new org.hotlap.localizer.ekf.internal.EkfStrategy(),
                            new org.hotlap.localizer.lidar.internal.LidarStrategy(),
                            new org.hotlap.estimator.online.internal.OnlineStrategy(),
                            new org.hotlap.estimator.online.internal.ThermalStrategy(),
                            new org.hotlap.control.purepursuit.internal.PurePursuitStrategy(),
                            new org.hotlap.planner.nmpc.internal.NmpcControllerStrategy(),
                            new org.hotlap.perception.clusters.internal.ClustersStrategy(),
                            new org.hotlap.perception.radar.internal.RadarStrategy(),
                            new org.hotlap.tracker.kf.internal.KalmanStrategy(),
                            new org.hotlap.planner.sparring.internal.SparringStrategy(),
                            new org.hotlap.predictor.learned.internal.LearnedStrategy(),
                            new org.hotlap.predictor.road.internal.RoadStrategy(),
                            new org.hotlap.planner.candidates.internal.CandidateStrategy(),
                            new org.hotlap.planner.lanes.internal.LanesStrategy(),
                            new org.hotlap.perception.yolo.internal.YoloStrategy(),
                            new org.hotlap.perception.pointpillars.internal.PointPillarsStrategy(),
                            new org.hotlap.planner.nmpc.internal.NmpcPlannerStrategy(),
                            new org.hotlap.control.lqr.internal.LqrStrategy()))
            .map(strategy -> StrategyDescriptor.of(strategy, new BundleStamp(strategy.name(), "1.0.0", "")))
            .toList();

    public static final ClassPathCatalogue ALL = with(List.of());

    private final List<StrategyDescriptor> descriptors;

    private ClassPathCatalogue(List<StrategyDescriptor> descriptors) {
        this.descriptors = descriptors;
    }

    public static ClassPathCatalogue with(List<StrategyDescriptor> more) {
        return new ClassPathCatalogue(Stream.concat(OWN.stream(), more.stream()).toList());
    }

    @Override
    public List<StrategyDescriptor> descriptors() {
        return descriptors;
    }

    @Override
    public List<String> refusals() {
        return List.of();
    }

    @Override
    public Lease hold(StrategyDescriptor descriptor) {
        return () -> {};
    }

    @Override
    public Lease subscribe(Listener listener) {
        return () -> {};
    }

    /** The strategies on the class path, with no framework to pin or stop bundles in. */
    public static PluginService installation() {
        return ALL.asInstallation();
    }

    public PluginService asInstallation() {
        return (PluginService) Proxy.newProxyInstance(
                PluginService.class.getClassLoader(),
                new Class<?>[] {PluginService.class},
                (proxy, method, arguments) -> {
                    if (!method.getDeclaringClass().equals(Catalogue.class)) {
                        return method.getReturnType().equals(List.class) ? List.of("control-lqr") : null;
                    }
                    try {
                        return method.invoke(this, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
