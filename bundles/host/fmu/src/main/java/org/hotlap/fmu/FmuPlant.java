package org.hotlap.fmu;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hotlap.api.car.Car;
import org.hotlap.fmu.FmuPlantFactory.Binding;
import org.hotlap.fmu.PlantVariable.Role;
import org.hotlap.sim.plant.Plant;
import org.hotlap.sim.plant.PlantInput;
import org.hotlap.sim.plant.PlantState;

/** Passes a plant's inputs to an FMU, and its outputs back. */
final class FmuPlant implements Plant {
    /** How far from its place on the grid the first step may leave it, in metres. */
    private static final double START_TOLERANCE = 2;

    /** Past this, in any SI unit, an output has diverged. */
    private static final double DIVERGED = 1e8;

    private static final double MAX_SPEED = 500;

    private final FmuInstance fmu;
    private final Car car;
    private final Group parameters;
    private final Group inputs;
    private final Group outputs;
    private long steps;

    /** Variables that are set or read in one call. */
    private final class Group {
        private final List<Binding> bindings;
        private final int[] references;
        private final double[] values;

        Group(List<Binding> all, Role... roles) {
            bindings = all.stream()
                    .filter(binding -> List.of(roles).contains(binding.variable().role))
                    .toList();
            references = bindings.stream().mapToInt(Binding::reference).toArray();
            values = new double[references.length];
        }

        void set(PlantInput input, PlantState state) {
            Arrays.setAll(
                    values,
                    i -> bindings.get(i).mapping().toFmu(value(bindings.get(i).variable(), input, state)));
            fmu.set(references, values);
        }

        void get(PlantState state) {
            fmu.get(references, values);
            for (int i = 0; i < values.length; i++) {
                var binding = bindings.get(i);
                if (!(Math.abs(values[i]) < DIVERGED)) {
                    throw fmu.failure("its output " + binding.mapping().name() + " became " + values[i]);
                }
                store(binding.variable(), binding.mapping().fromFmu(values[i]), state);
            }
        }
    }

    FmuPlant(FmuInstance fmu, List<Binding> bindings, Car car) {
        this.fmu = fmu;
        this.car = car;
        parameters = new Group(bindings, Role.PARAMETER);
        inputs = new Group(bindings, Role.INPUT, Role.OPTIONAL_INPUT);
        outputs = new Group(bindings, Role.OUTPUT);
    }

    @Override
    public void start(PlantState state) {
        // An FMU starts straight ahead.
        state.yaw += Math.atan2(state.vy, state.vx);
        state.vx = state.speed();
        state.vy = 0;
        state.slowTo(1);
        Arrays.setAll(state.wheelSpeed, i -> state.vx / (i < 2 ? car.frontTyre() : car.rearTyre()).radius());
        var level = new PlantInput();
        parameters.set(level, state);
        fmu.initialise(() -> inputs.set(level, state));
    }

    @Override
    public void step(PlantInput input, PlantState state) {
        double x = state.x;
        double y = state.y;
        inputs.set(input, state);
        fmu.step(steps * STEP, STEP);
        outputs.get(state);
        if (steps++ == 0 && Math.hypot(state.x - x, state.y - y) > START_TOLERANCE) {
            throw fmu.failure(String.format(
                    Locale.ROOT,
                    "start_x_m and start_y_m were %.1f and %.1f, but its position is %.1f, %.1f",
                    x,
                    y,
                    state.x,
                    state.y));
        }
        if (state.speed() > MAX_SPEED) {
            throw fmu.failure(
                    String.format(Locale.ROOT, "vx_mps and vy_mps diverged, to %.0f and %.0f,", state.vx, state.vy));
        }
    }

    @Override
    public void close() {
        fmu.close();
    }

    private double value(PlantVariable variable, PlantInput input, PlantState state) {
        return switch (variable) {
            case START_X_M -> state.x;
            case START_Y_M -> state.y;
            case START_YAW_RAD -> state.yaw;
            case START_SPEED_MPS -> state.vx;
            case STEER_RAD -> input.steer;
            case AXLE_TORQUE_NM -> input.axleTorque;
            case BRAKE_TORQUE_FL_NM -> input.brakeTorque[0];
            case BRAKE_TORQUE_FR_NM -> input.brakeTorque[1];
            case BRAKE_TORQUE_RL_NM -> input.brakeTorque[2];
            case BRAKE_TORQUE_RR_NM -> input.brakeTorque[3];
            case GRIP ->
                IntStream.range(0, WHEELS)
                                .mapToDouble(i -> input.grip[i] * input.tyreStrength[i])
                                .sum()
                        / WHEELS;
            case DRAG_FACTOR -> input.dragFactor;
            case FORCE_X_N -> car.body().mass() * input.roadX;
            case FORCE_Y_N -> car.body().mass() * input.roadY;
            case FORCE_Z_N -> car.body().mass() * input.roadZ;
            default -> throw new IllegalArgumentException(variable + " is an output");
        };
    }

    private static void store(PlantVariable variable, double value, PlantState state) {
        switch (variable) {
            case X_M -> state.x = value;
            case Y_M -> state.y = value;
            case YAW_RAD -> state.yaw = value;
            case VX_MPS -> state.vx = value;
            case VY_MPS -> state.vy = value;
            case YAW_RATE_RADPS -> state.yawRate = value;
            case AX_MPS2 -> state.ax = value;
            case AY_MPS2 -> state.ay = value;
            case WHEEL_FL_RADPS -> state.wheelSpeed[0] = value;
            case WHEEL_FR_RADPS -> state.wheelSpeed[1] = value;
            case WHEEL_RL_RADPS -> state.wheelSpeed[2] = value;
            case WHEEL_RR_RADPS -> state.wheelSpeed[3] = value;
            default -> throw new IllegalArgumentException(variable + " is no output");
        }
    }
}
