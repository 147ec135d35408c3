package org.hotlap.driver.internal.control;

import java.util.Optional;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Envelope;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.driver.internal.estimation.Senses;
import org.hotlap.driver.internal.handover.DriverLog;
import org.hotlap.driver.internal.handover.SlotContext;
import org.hotlap.driver.internal.handover.SlotRunner;
import org.hotlap.driver.internal.handover.SlotTiming;
import org.jspecify.annotations.Nullable;

/** Turns orders into a command at every tick, whatever the planner and the controller do. */
public final class Hands {
    /** The planner's turn comes one tick after the tracker's, whose answer takes that long in real time. */
    private static final int PLANNING_PHASE = 1;

    /** For so many ticks without an answer the last command stands, and the last plan beyond the stated latency. */
    private static final int COMMAND_STANDS = 2;

    private static final int PLAN_STANDS = 30;

    /** A car that does not know where it is keeps its command for so many ticks, and then brakes this gently. */
    private static final int TICKS_TO_LOCATE = 50;

    private static final double BLIND_BRAKE = 0.08;

    /** In m/s, and as a part of the brakes' force. */
    private static final double CREEPING = 1.5;

    private static final double HOLDING_BRAKE = 0.1;

    private final Setup setup;
    private final DriverLog log;
    private final Senses senses;
    private final SlotRunner<Situation, Plan> planner;
    private final SlotRunner<Tick, Command> controller;
    private final int planStands;
    private final Envelope envelope;
    private final BackupController backupController;
    private final CommandGate gate;
    private final TakeoverBlend blend = new TakeoverBlend();
    private @Nullable Plan planned;
    private @Nullable Plan pitPlan;
    private @Nullable StopPlanner stopPlanner;
    private boolean stopsAlongPlan;
    private @Nullable Plan driven;
    private @Nullable Tick input;
    private @Nullable Command answer;
    private @Nullable Command applied;
    private int takeoversSeen;

    public Hands(SlotContext context, Senses senses, StrategyChoice plannerChoice, StrategyChoice controllerChoice) {
        setup = context.setup();
        log = context.logbook();
        this.senses = senses;
        planner = new SlotRunner<>(context, new PlannerContract(setup, senses::place), plannerChoice);
        controller = new SlotRunner<>(context, new ControllerContract(setup.car()), controllerChoice);
        planStands = PLAN_STANDS + context.latency(Slot.PLANNER);
        envelope = new Envelope(setup.car());
        backupController = new BackupController(setup.car());
        gate = new CommandGate(setup.car());
    }

    /** Makes the strategies before the car drives. */
    public void fillNow() {
        planner.fillNow();
        controller.fillNow();
        takeoversSeen = controller.takeovers();
    }

    /** Whether the planner is to be asked at this tick. */
    public boolean plansNow() {
        return log.tick() % SlotTiming.PLANNER.period() == PLANNING_PHASE || planner.changedHands() || log.tick() == 0;
    }

    /** Asks the planner. A plan through the pit lane, if there is one, is driven in place of its answer. */
    public void plan(Situation situation, @Nullable Plan throughPits) {
        planner.ask(situation);
        pitPlan = throughPits;
    }

    /**
     * Takes the plan, and gives it to the controller.
     *
     * @param astray whether the car has slid or left the track, so that no plan may lead it back
     */
    public void steer(double grip, boolean astray) {
        var fresh = planner.take();
        planned = fresh != null ? fresh : planned;
        var car = senses.car();
        var chassis = senses.chassis();
        if (car == null || chassis == null) {
            return;
        }
        if (astray || (pitPlan == null && plannerLost())) {
            stop(car, grip, !astray);
        } else {
            stopPlanner = null;
            driven = pitPlan != null ? pitPlan : planned;
        }
        if (driven != null) {
            var inCharge = controller.inCharge();
            if (inCharge != null
                    && inCharge.usesPlannedInputs()
                    && driven.inputs().isEmpty()) {
                controller.bench("needs planned inputs, and the plan has none");
            }
            input = new Tick(car, grip, chassis, driven, applied());
            controller.ask(input);
        }
    }

    /** Takes the command. If the controller has just failed, its fallback is asked within the same tick. */
    public void listen() {
        answer = controller.take();
        if (answer == null && input != null && controller.changedHands()) {
            controller.askInCharge(input);
        }
    }

    /**
     * The command for this tick.
     *
     * @param halt whether the car is to be at rest, so that the brakes hold it once it nearly is
     */
    public Command command(boolean halt) {
        var wanted = answer != null ? answer : controller.take();
        var tick = input;
        if (tick == null) {
            var before = applied();
            applied =
                    log.tick() < TICKS_TO_LOCATE ? before : new Command(before.steer(), 0, BLIND_BRAKE, before.gear());
            return applied;
        }
        if (wanted != null) {
            wanted = blended(wanted, tick);
        } else if (!controllerLost(COMMAND_STANDS)) {
            wanted = tick.applied();
        } else {
            wanted = backupController.control(tick);
        }
        if (halt && tick.car().speed() < CREEPING) {
            wanted = new Command(tick.applied().steer(), 0, HOLDING_BRAKE, 1);
        }
        applied = gate.limit(
                Double.isFinite(wanted.steer() + wanted.throttle() + wanted.brake()) ? wanted : tick.applied(), tick);
        senses.actuators().follow(applied);
        return applied;
    }

    /** Lets the controller know that the last command went out with the ignition cut. */
    public void noteEngineOff() {
        applied = applied().withEngineOff();
    }

    /** Whether there is no plan from a planner that is still fit to drive by. */
    public boolean plannerLost() {
        return planner.inCharge() == null || planner.silence() > planStands;
    }

    /** Whether no controller is left, or none has answered for so many ticks. */
    public boolean controllerLost(int ticks) {
        return controller.inCharge() == null || controller.silence() > ticks;
    }

    /** The command last sent; before the first, what the actuators were found at. */
    public Command applied() {
        if (applied != null && input != null) {
            return applied;
        }
        var chassis = senses.chassis();
        return chassis == null
                ? new Command(0, 0, 0, 1)
                : new Command(chassis.steer(), chassis.throttle(), chassis.brake(), chassis.gear());
    }

    /** The plan that the controller is given. */
    public Optional<Plan> driven() {
        return Optional.ofNullable(driven);
    }

    public SlotRunner<?, ?> planner() {
        return planner;
    }

    public SlotRunner<?, ?> controller() {
        return controller;
    }

    private void stop(CarState car, double grip, boolean alongPlan) {
        boolean due = log.tick() % SlotTiming.PLANNER.period() == PLANNING_PHASE;
        if (stopPlanner == null || alongPlan != stopsAlongPlan) {
            var path = new StoppingPath(setup).from(car, senses.place(), alongPlan ? driven : null);
            stopPlanner = new StopPlanner(envelope, grip, path);
            stopsAlongPlan = alongPlan;
            due = true;
        }
        if (due) {
            driven = stopPlanner.plan(car);
        }
    }

    private Command blended(Command wanted, Tick tick) {
        if (takeoversSeen != controller.takeovers()) {
            takeoversSeen = controller.takeovers();
            // What a failing controller last sent is nothing to keep to.
            if (controller.tookOverInHaste()) {
                blend.cancel();
            } else {
                blend.begin(tick.applied(), wanted);
            }
        }
        return blend.apply(wanted);
    }
}
