package org.hotlap.driver.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.perception.Sighting;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.LocalizerStatus;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.safety.supervision.SupervisorInput;
import org.jspecify.annotations.Nullable;

/**
 * The values of one car's tick, in the order in which the stages set them. A value stands until its stage sets the next,
 * so an earlier stage sees what a later one set at the last tick.
 */
public final class TickData {
    // read
    public long number;
    public Readings readings = new Readings(0, List.of());

    /** The sensors that are switched on, if that may have changed at this tick. */
    public @Nullable Set<Sensor> changedSensors;

    /** Whether the operator has lifted the stops at this tick. */
    public boolean resumed;

    /** Where the actuators stand, and their newest report however old; null until they have reported. */
    public @Nullable Chassis chassis;

    public @Nullable Chassis chassisReport;

    // localize
    /** Null until the localizer has first answered. */
    public @Nullable CarState car;

    public RoadPoint place = new RoadPoint(0, 0);
    public boolean deadReckoning;
    public LocalizerStatus localizerStatus = LocalizerStatus.NONE;

    // estimate
    public Estimate estimate = Estimate.AS_FILED;

    /** The estimate of the car, held until it has moved by enough to be worth new models. */
    public CarEstimate carEstimate = CarEstimate.AS_FILED;

    /** The grip where the car is, as a part of what the car file promises. */
    public double grip = 1;

    /** The same for the gate, which in a fast turn counts on less of what has not been shown. */
    public double gateGrip = 1;

    // detect and track
    /** What the detectors have found since the tracker was last called. */
    public final List<Sighting> sightings = new ArrayList<>();

    /** How far ahead the best detector sees, in metres; infinite with none, which the monitors answer. */
    public double sightRange = Double.POSITIVE_INFINITY;
    /** Whether the monitors, the orders and the planner are due. */
    public boolean planningDue;

    /** At the last tick that planning was due: those tracked, and after them any ghosts and surveyed obstacles. */
    public List<Opponent> opponents = List.of();

    // predict
    public List<Prediction> predictions = List.of();

    // monitor

    public boolean lowFuel;

    public boolean engineStalled;

    /** Whether the car has slid or left the track, so that no plan may lead it back. */
    public boolean offCourse;

    /** Whether the position is too uncertain for the race line, and the speed in m/s that it allows. */
    public boolean positionUncertain;

    public double positionSpeedLimit = Double.POSITIVE_INFINITY;

    /** The part of the road that the car can reach without moving into a sector that it cannot see. */
    public Orders.Band visibleBand = Orders.Band.ALL;

    public boolean sectorUnknown;
    public double calibrationSpeedLimit = Double.POSITIVE_INFINITY;

    // monitor: the requests to the gate
    public boolean throttleLocked;
    public boolean holdUntilArmed;
    public boolean engineCut;
    public double steeringOffset;
    public double weave;

    // order
    public Orders orders = Orders.RACE;
    public boolean inPitLane;
    /** What the supervisor knew when the orders were last given. */
    public @Nullable SupervisorInput supervisorInput;

    /** The grip that the planner was last given for where the car is. */
    public double givenGrip;

    /** The grip with which a plan may recover there. */
    public double recoveryGrip;

    /** The planner's input, if planning is due. */
    public @Nullable Situation situation;

    /** The host's own plan while the car is in the pit lane. */
    public @Nullable Plan pitPlan;

    // plan and supervise
    /** The planner's newest good plan, and whether that is too old to drive by. */
    public @Nullable Plan proposed;

    public boolean plannerLost;

    /** The plan that the controller is given. */
    public @Nullable Plan plan;
    /** Whether that is the supervisor's in place of the planner's. */
    public boolean overruled;

    // control and gate
    /** Whether the controller in charge follows the plan's path, and not its inputs. */
    public boolean pathTracked;

    /** Whether the operator's gamepad drives. */
    public boolean manual;

    public Command wanted = new Command(0, 0, 0, 1);

    /** The last command as it acts on the car. */
    public Command applied = wanted;

    /** The last command as it was sent; null before the first. */
    public @Nullable Command sent;

    /** What the gate let through. In a replay the car was sent the recorded command instead. */
    public @Nullable Command gated;

    public @Nullable Command recorded;

    public double time() {
        return readings.time();
    }

    /** Zero while the state is unknown. */
    public double speed() {
        return car == null ? 0 : car.speed();
    }
}
