package org.hotlap.sim.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.car.CarFile;
import org.hotlap.car.Engine;
import org.hotlap.car.Envelope;
import org.hotlap.files.Node;
import org.hotlap.sim.CircularTrack;
import org.hotlap.sim.plant.PlantFactory;
import org.hotlap.sim.plant.PlantInput;
import org.hotlap.sim.plant.PlantState;
import org.hotlap.sim.world.Environment;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.GroundTruth;
import org.hotlap.sim.world.SurfacePatch;
import org.junit.jupiter.api.Test;

/** Each optional effect by itself, on a car that has no other, against hand calculation. */
class EffectsTest {
    private static final Command COASTING = new Command(0, 0, 0, 6);
    private static final double MASS = 815;

    @Test
    void anOpenDifferentialLetsTheInnerRearWheelSpinAndALimitedSlipOneHoldsIt() {
        var power = new Command(0.12, 0.62, 0, 1);
        var open = hold(rolling("differential: open", 15, 0.04), power, 0.7)
                .machine()
                .treads();
        var limited = hold(rolling("differential: {drive_lock: 0.5, preload_nm: 300}", 15, 0.04), power, 0.7)
                .machine()
                .treads();
        assertThat(open.rearLeft()).isGreaterThan(open.rearRight() + 1);
        assertThat(limited.rearLeft() - limited.rearRight()).isLessThan((open.rearLeft() - open.rearRight()) / 3);
    }

    @Test
    void anInnerWheelLocksAloneUnlessWheelsArePaired() {
        var braking = new Command(0.04, 0, 0.22, 6);
        var single = hold(rolling("differential: open", 30, 0.012), braking, 0.9);
        var paired = hold(rolling("differential: none", 30, 0.012), braking, 0.5);
        assertThat(single.machine().treads().rearLeft())
                .isLessThan(0.7 * single.machine().treads().rearRight());
        var treads = paired.machine().treads();
        assertThat(treads.rearRight() - treads.rearLeft())
                .isCloseTo(1.5815 * paired.state().yawRate(), within(1e-9));
    }

    @Test
    void theLinkageActsBehindTheAngleThatIsReported() {
        double exact = yawRate("crests: false", 0.01);
        assertThat(yawRate("steering: {gain: 0.8}", 0.0125)).isCloseTo(exact, withinPercentage(0.5));
        assertThat(yawRate("steering: {offset_rad: 0.004}", 0.006)).isCloseTo(exact, withinPercentage(0.5));
        assertThat(yawRate("steering: {play_rad: 0.004}", 0.012)).isCloseTo(exact, withinPercentage(0.5));
        // The front axle bears 43.5% of m v r.
        double frontKilonewtons = 0.435 * MASS * 28 * exact / 1000;
        assertThat(yawRate("steering: {compliance_radpkn: 0.003}", 0.01 + 0.003 * frontKilonewtons))
                .isCloseTo(exact, withinPercentage(2));
        assertThat(hold(rolling("steering: {gain: 0.8, offset_rad: 0.004}", 30, 0), new Command(0.01, 0, 0, 6), 2)
                        .machine()
                        .steer())
                .isCloseTo(0.01, within(1e-9));
    }

    @Test
    void relaxationDelaysTheForceByTheTimeToRollItsLength() {
        var turning = new Command(0.002, 0, 0, 6);
        String lengths = "front_tyre: {lateral_relaxation_m: 1}";
        var prompt = hold(rolling("crests: false", 20, 0), turning, 0.1).state();
        var relaxed = hold(rolling(lengths, 20, 0), turning, 0.1).state();
        assertThat(relaxed.yawRate()).isBetween(0.2 * prompt.yawRate(), 0.6 * prompt.yawRate());
        assertThat(yawRate(lengths, 0.01)).isCloseTo(yawRate("crests: false", 0.01), withinPercentage(0.5));
    }

    @Test
    void loadThatIsSlowToMoveForwardLeavesTheFrontWheelsToSlip() {
        var braking = new Command(0, 0, 0.3, 6);
        assertThat(frontSlip(hold(rolling("load_transfer_lag_s: 0.5", 30, 0), braking, 0.25)))
                .isGreaterThan(1.3 * frontSlip(hold(rolling("crests: false", 30, 0), braking, 0.25)));
    }

    @Test
    void aWakeTakesDownforce() {
        var car = rolling("front_wake_loss: 0.5, rear_wake_loss: 0.5", 60, 0);
        var clean = rolling("crests: false", 60, 0);
        car.command(new Command(0, 0, 1, 6));
        clean.command(new Command(0, 0, 1, 6));
        for (int i = 0; i < 30; i++) {
            car.step(0.805, Set.of());
            clean.step(0.805, Set.of());
        }
        // A locked tyre slides at about 0.95 of its load, and half of the downforce is gone.
        double lost = 0.5 * 0.6125 * 1.83 * Math.pow(car.truth(0).state().vx(), 2);
        assertThat(car.truth(0).state().ax() - clean.truth(0).state().ax())
                .isCloseTo(0.85 * lost / MASS, withinPercentage(25));
    }

    @Test
    void anEmptyTankLightensTheCar() {
        var car = rolling("fuel_kg: 75", 50, 0);
        car.onset(Fault.LOW_FUEL, true);
        double full = hold(rolling("fuel_kg: 75", 50, 0), COASTING, 0.5).state().ax();
        // 2 of 75 litres are left. The wheels' inertia counts as 53 kg.
        assertThat(hold(car, COASTING, 0.5).state().ax())
                .isCloseTo(full * (MASS + 53) / (MASS + 53 - 73), withinPercentage(1));
    }

    @Test
    void slidingWearsTheTyres() {
        var locked = new Command(0, 0, 1, 6);
        var worn = hold(rolling("front_tyre: &t {wear_per_mj: 1}, rear_tyre: *t", 40, 0), locked, 2)
                .state();
        var fresh = hold(rolling("crests: false", 40, 0), locked, 2).state();
        // Each tyre has turned about 0.11 MJ into heat.
        assertThat(worn.ax() / fresh.ax()).isBetween(0.8, 0.95);
    }

    @Test
    void windActsAsAirSpeed() {
        // The car runs east.
        double still = hold(in(Environment.CALM, "side_area_m2: 2"), COASTING, 0.2)
                .state()
                .ax();
        double against = hold(in(new Environment(List.of(), 10, 90), "side_area_m2: 2"), COASTING, 0.2)
                .state()
                .ax();
        assertThat(still - against)
                .isCloseTo(0.6125 * (0.8581 + 0.012 * 1.83) * (50 * 50 - 40 * 40) / (MASS + 53), withinPercentage(3));
        double fromNorth = hold(in(new Environment(List.of(), 10, 0), "side_area_m2: 2"), COASTING, Tick.PERIOD)
                .state()
                .ay();
        assertThat(fromNorth).isCloseTo(-0.6125 * 2.8581 * Math.hypot(40, 10) * 10 / MASS, withinPercentage(5));
    }

    @Test
    void aDirtySideTurnsABrakingCarTowardsTheCleanOne() {
        var left = new SurfacePatch(0, 1000, 0, 10, 0.3, 0, Double.POSITIVE_INFINITY, 0);
        var now = hold(in(new Environment(List.of(left), 0, 0), "differential: open"), new Command(0, 0, 0.2, 6), 0.3);
        assertThat(now.state().yawRate()).isLessThan(-0.05);
        assertThat(now.machine().treads().frontLeft())
                .isLessThan(0.8 * now.machine().treads().frontRight());
    }

    @Test
    void aPatchWrapsPastTheLineAndComesAndGoes() {
        var patch = new SurfacePatch(900, 100, -5, 5, 0.6, 10, 20, 4);
        assertThat(DoubleStream.of(9, 12, 20, 31, 40)
                        .map(time -> patch.gripAt(50, 0, time))
                        .toArray())
                .containsExactly(new double[] {1, 0.8, 0.6, 0.7, 1}, within(1e-12));
        assertThat(new double[] {patch.gripAt(950, 0, 20), patch.gripAt(500, 0, 20), patch.gripAt(50, 6, 20)})
                .containsExactly(0.6, 1, 1);
    }

    @Test
    void aCrestTakesLoadAsTheEnvelopeSays() {
        var crest = new CircularTrack(1e6, 1e5, 0, -0.002);
        var car = car("crests: true");
        var envelope = new Envelope(car).withVerticalCurvature(-0.002);
        assertThat(envelope.braking(40, 0, 0, 0)).isLessThan(0.8 * new Envelope(car).braking(40, 0, 0, 0));
        var input = new PlantInput();
        var state = new PlantState();
        state.vx = 40;
        var road = new RoadContact(crest, Environment.CALM, car);
        road.locate(new RoadPoint(0, 0), Pose.ORIGIN);
        road.applyForces(state, input);
        assertThat(input.roadZ).isCloseTo(40 * 40 * 0.002, within(1e-9));

        // The plant's hardest braking there, as the pedal rises.
        var plant = PlantFactory.BUILT_IN.create(car);
        plant.start(state);
        double most = 0;
        double engineDrag = -new Engine(car).force(40, new Engine(car).coastingGear(40), 0);
        input.axleTorque = -0.3 * engineDrag;
        for (double force = 5000; state.wheelSpeed[0] > 110 && state.wheelSpeed[2] > 110; force += 2) {
            Arrays.setAll(input.brakeTorque, wheel -> 0.15 * (wheel < 2 ? 0.54 : 0.46));
            for (int wheel = 0; wheel < 4; wheel++) {
                input.brakeTorque[wheel] *= force;
            }
            state.vx = 40;
            plant.step(input, state);
            most = Math.max(most, -state.ax);
        }
        assertThat(most).isCloseTo(envelope.braking(40, 0, 0, 0), withinPercentage(3));
    }

    private static double yawRate(String effects, double steer) {
        return hold(rolling(effects, 30, 0), new Command(steer, 0, 0, 6), 1.5)
                .state()
                .yawRate();
    }

    private static double frontSlip(GroundTruth now) {
        return 1 - now.machine().treads().front() / now.state().vx();
    }

    private static Car car(String effects) {
        return CarFile.read(Node.parse("{base: av21-sim2021, effects: {" + effects + "}}", "test"), Path.of(""));
    }

    private static Dynamics rolling(String effects, double speed, double curvature) {
        var dynamics = new Dynamics(car(effects), CircularTrack.PROVING_GROUND, 75);
        dynamics.place(new RoadPoint(0, 0), 0, speed, curvature);
        return dynamics;
    }

    private static Dynamics in(Environment environment, String effects) {
        var dynamics = new Dynamics(car(effects), PlantFactory.BUILT_IN, CircularTrack.PROVING_GROUND, environment, 75);
        dynamics.place(new RoadPoint(10, 0), 0, 40, 0);
        return dynamics;
    }

    private static GroundTruth hold(Dynamics car, Command command, double seconds) {
        car.command(command);
        for (int i = 0; i < Math.round(seconds / Tick.PERIOD); i++) {
            car.step(1, Set.of());
        }
        return car.truth(0);
    }
}
