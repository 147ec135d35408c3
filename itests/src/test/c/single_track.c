/*
 * A single-track car like av21 as a co-simulation FMU, for the tests. Compile it with -DFMI=2 or -DFMI=3.
 * -DFAIL_AT=t fails the step at t seconds, and -DNAN_AT=t makes the yaw rate NaN there.
 * Its state is global on purpose, as that of many exported models is.
 */
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

/* The value references, in the order of the model description. */
enum {
    START_X, START_Y, START_YAW, START_SPEED,
    STEER, TORQUE, BRAKE_FL, BRAKE_FR, BRAKE_RL, BRAKE_RR, GRIP, DRAG_FACTOR, FORCE_X, FORCE_Y, FORCE_Z,
    X, Y, YAW, VX, VY, YAW_RATE, AX, AY, WHEEL_FL, WHEEL_FR, WHEEL_RL, WHEEL_RR,
    TIME, COUNT
};
enum { OK = 0, ERROR = 3 };

static const double MASS = 815, INERTIA = 800, TO_FRONT = 1.6785, TO_REAR = 1.2933, RADIUS = 0.3, HALF_TRACK = 0.79;
static const int SUBSTEPS = 5;

double v[COUNT];

static void report(const char *message);

static double lateral_force(double slip, double load) {
    double peak = 1.45 * v[GRIP] * fmax(load, 1);
    return peak * tanh(24 * load * slip / peak);
}

static void turn_wheels(void) {
    v[WHEEL_FL] = v[WHEEL_RL] = (v[VX] - HALF_TRACK * v[YAW_RATE]) / RADIUS;
    v[WHEEL_FR] = v[WHEEL_RR] = (v[VX] + HALF_TRACK * v[YAW_RATE]) / RADIUS;
}

static void advance(double step) {
    double pressure = 0.6125 * v[VX] * v[VX], weight = MASS * 9.81 - v[FORCE_Z], speed = fmax(v[VX], 3);
    double front_load = weight * TO_REAR / (TO_FRONT + TO_REAR) + 0.65 * pressure;
    double rear_load = weight * TO_FRONT / (TO_FRONT + TO_REAR) + 1.18 * pressure;
    double front = lateral_force((v[STEER] * v[VX] - v[VY] - TO_FRONT * v[YAW_RATE]) / speed, front_load);
    double rear = lateral_force((TO_REAR * v[YAW_RATE] - v[VY]) / speed, 1.1 * rear_load);
    double brakes = (v[BRAKE_FL] + v[BRAKE_FR] + v[BRAKE_RL] + v[BRAKE_RR]) / RADIUS + 0.012 * (front_load + rear_load);
    double push = v[TORQUE] / RADIUS - brakes * tanh(10 * v[VX]) - 0.8581 * v[DRAG_FACTOR] * pressure;
    v[AX] = (push - front * sin(v[STEER]) + v[FORCE_X]) / MASS;
    v[AY] = (front * cos(v[STEER]) + rear + v[FORCE_Y]) / MASS;
    v[YAW_RATE] += step * (TO_FRONT * front * cos(v[STEER]) - TO_REAR * rear) / INERTIA;
    v[VX] += step * (v[AX] + v[YAW_RATE] * v[VY]);
    v[VY] += step * (v[AY] - v[YAW_RATE] * v[VX]);
    v[YAW] += step * v[YAW_RATE];
    v[X] += step * (v[VX] * cos(v[YAW]) - v[VY] * sin(v[YAW]));
    v[Y] += step * (v[VX] * sin(v[YAW]) + v[VY] * cos(v[YAW]));
}

static void *instantiate(const char *token) {
    if (strcmp(token, "{single-track}") != 0) {
        report("wrong token");
        return NULL;
    }
    memset(v, 0, sizeof v);
    v[GRIP] = v[DRAG_FACTOR] = 1;
    return v;
}

static int start(void) {
    v[X] = v[START_X];
    v[Y] = v[START_Y];
    v[YAW] = v[START_YAW];
    v[VX] = v[START_SPEED];
    turn_wheels();
    return OK;
}

static int do_step(double time, double step) {
    if (fabs(time - v[TIME]) > 1e-6) {
        report("the step does not begin where the last one ended");
        return ERROR;
    }
#ifdef FAIL_AT
    if (time >= FAIL_AT) {
        report("the solver did not converge");
        return ERROR;
    }
#endif
    for (int i = 0; i < SUBSTEPS; i++) advance(step / SUBSTEPS);
    turn_wheels();
#ifdef NAN_AT
    if (time >= NAN_AT) v[YAW_RATE] = NAN;
#endif
    v[TIME] = time + step;
    return OK;
}

static int copy(const unsigned *references, size_t count, const double *from, double *to) {
    for (size_t i = 0; i < count; i++) {
        if (references[i] >= (from ? X : COUNT)) return ERROR;
        if (from) v[references[i]] = from[i];
        else to[i] = v[references[i]];
    }
    return OK;
}

/* The standard wants every function to exist. */
#define UNSUPPORTED(name) int name(void) { return ERROR; }

#if FMI == 2
typedef struct {
    void (*logger)(void *, const char *, int, const char *, const char *, ...);
    void *(*allocate)(size_t, size_t);
    void (*release)(void *);
    void *step_finished, *environment;
} Callbacks;
static const Callbacks *callbacks;
static void *memory;

static void report(const char *message) { callbacks->logger(callbacks->environment, "car", ERROR, "error", "%s", message); }
const char *fmi2GetVersion(void) { return "2.0"; }
const char *fmi2GetTypesPlatform(void) { return "default"; }
void *fmi2Instantiate(const char *name, int type, const char *guid, const char *resources, const Callbacks *given, int visible, int logging) {
    callbacks = given;
    memory = callbacks->allocate(1, 8);
    return type == 1 ? instantiate(guid) : NULL;
}
void fmi2FreeInstance(void *c) { callbacks->release(memory); }
int fmi2SetupExperiment(void *c, int has_tolerance, double tolerance, double from, int has_end, double end) { return OK; }
int fmi2EnterInitializationMode(void *c) { return OK; }
int fmi2ExitInitializationMode(void *c) { return start(); }
int fmi2Terminate(void *c) { return OK; }
int fmi2GetReal(void *c, const unsigned *r, size_t n, double *values) { return copy(r, n, NULL, values); }
int fmi2SetReal(void *c, const unsigned *r, size_t n, const double *values) { return copy(r, n, values, NULL); }
int fmi2DoStep(void *c, double time, double step, int no_rollback) { return do_step(time, step); }
#define U(name) UNSUPPORTED(fmi2##name)
U(SetDebugLogging) U(Reset) U(GetInteger) U(GetBoolean) U(GetString) U(SetInteger) U(SetBoolean) U(SetString)
U(GetFMUstate) U(SetFMUstate) U(FreeFMUstate) U(SerializedFMUstateSize) U(SerializeFMUstate) U(DeSerializeFMUstate)
U(GetDirectionalDerivative) U(SetRealInputDerivatives) U(GetRealOutputDerivatives) U(CancelStep) U(GetStatus)
U(GetRealStatus) U(GetIntegerStatus) U(GetBooleanStatus) U(GetStringStatus)
#else
typedef void Logger(void *, int, const char *, const char *);
static Logger *logger;
static void *environment;

static void report(const char *message) { logger(environment, ERROR, "error", message); }
const char *fmi3GetVersion(void) { return "3.0"; }
void *fmi3InstantiateCoSimulation(const char *name, const char *token, const char *resources, bool visible, bool logging,
        bool events, bool early, const unsigned *required, size_t count, void *given, Logger *log, void *update) {
    logger = log;
    environment = given;
    return instantiate(token);
}
void fmi3FreeInstance(void *c) {}
int fmi3EnterInitializationMode(void *c, bool has_tolerance, double tolerance, double from, bool has_end, double end) { return OK; }
int fmi3ExitInitializationMode(void *c) { return start(); }
int fmi3Terminate(void *c) { return OK; }
int fmi3GetFloat64(void *c, const unsigned *r, size_t n, double *values, size_t m) { return n == m ? copy(r, n, NULL, values) : ERROR; }
int fmi3SetFloat64(void *c, const unsigned *r, size_t n, const double *values, size_t m) { return n == m ? copy(r, n, values, NULL) : ERROR; }
int fmi3DoStep(void *c, double time, double step, bool no_rollback, bool *event, bool *end, bool *early, double *reached) {
    *event = *end = *early = false;
    *reached = time + step;
    return do_step(time, step);
}
#define U(name) UNSUPPORTED(fmi3##name)
#define TYPE(name) U(Get##name) U(Set##name)
TYPE(Float32) TYPE(Int8) TYPE(UInt8) TYPE(Int16) TYPE(UInt16) TYPE(Int32) TYPE(UInt32) TYPE(Int64) TYPE(UInt64)
TYPE(Boolean) TYPE(String) TYPE(Binary) TYPE(Clock) TYPE(FMUState) TYPE(IntervalDecimal) TYPE(IntervalFraction)
TYPE(ShiftDecimal) TYPE(ShiftFraction) TYPE(ContinuousStates)
U(SetDebugLogging) U(InstantiateModelExchange) U(InstantiateScheduledExecution) U(EnterEventMode) U(Reset)
U(GetNumberOfVariableDependencies) U(GetVariableDependencies) U(FreeFMUState) U(SerializedFMUStateSize)
U(SerializeFMUState) U(DeserializeFMUState) U(GetDirectionalDerivative) U(GetAdjointDerivative)
U(EnterConfigurationMode) U(ExitConfigurationMode) U(EvaluateDiscreteStates) U(UpdateDiscreteStates)
U(EnterContinuousTimeMode) U(CompletedIntegratorStep) U(SetTime) U(GetContinuousStateDerivatives) U(GetEventIndicators)
U(GetNominalsOfContinuousStates) U(GetNumberOfEventIndicators) U(GetNumberOfContinuousStates) U(EnterStepMode)
U(GetOutputDerivatives) U(ActivateModelPartition)
#endif
