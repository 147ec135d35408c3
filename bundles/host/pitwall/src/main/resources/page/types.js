/**
 * The messages that the cars send, as docs/pitwall.md describes them.
 *
 * @template T
 * @typedef {{kind: string, car: number, t: number, body: T}} Message
 */

/**
 * @typedef {{x: number, y: number, yaw: number, s: number, opponents: number[][], ghosts: number[][],
 *   signals: Record<string, number>}} Motion
 * @typedef {{slot: string, in_charge?: string, fallback?: string, warming_up?: string, late: number, p99_ms: number}} SlotHealth
 * @typedef {{name: string, hz: number, nominal_hz: number, solution?: string}} SensorHealth
 * @typedef {{label: string, value: number, unit: string}} Level
 * @typedef {{slots: SlotHealth[], sensors: SensorHealth[], concerns: string[], speed_limit_mps?: number, grip: number,
 *   position_error_m?: number, gauges: Level[], track_flag?: string, vehicle_flag?: string}} Health
 * @typedef {{car: number, status: string, laps: number, behind_m: number, gap_s?: number, last_s?: number, best_s?: number, penalty_s?: number}} Standing
 * @typedef {{standings: Standing[], cpu_s: number, wall_s: number, heap_mb: number}} Field
 * @typedef {{id: number, kind: string, detail: string, lap_s?: number, corner?: string}} RaceEvent
 * @typedef {import("./strip.js").Band & {x: number, y: number, outward: number}} Corner
 * @typedef {{name: string, from_s_m: number, to_s_m: number, speed_limit_mps?: number, grip_use: number}} Zone
 * @typedef {{name: string, length_m: number, width_m: number, ceiling_mps?: number}} Starter
 * @typedef {{track: string, length_m: number, laps: number, pieces: number, pit_side: number, cars: Starter[],
 *   strategies: Record<string, string[]>}} Venue
 * @typedef {{left: number[], right: number[], line: number[], pits: number[]}} Piece
 */

/**
 * What every panel is drawn from. Just after the marked event, the health is the first report that follows it.
 *
 * @typedef {{store: import("./store.js").Store, venue: Venue, now: number, car: number, marked?: Message<RaceEvent>,
 *   health?: Message<Health>}} View
 */

export {};
