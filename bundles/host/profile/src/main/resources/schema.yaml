# The parts of the JSON Schema of profiles. ProfileSchema puts them together by the readers' own lists of keys, and adds
# the definitions that follow from the code and the installed strategies.
race:
  format: {description: The version of this format., const: 1}
  base: {description: "Profiles that this one adds to, later ones winning.", allOf: [{$ref: "#/definitions/words"}]}
  plugins: {description: Folders of further strategy bundles., allOf: [{$ref: "#/definitions/words"}]}
  track:
    description: A built-in name, a file, two boundary files, or `use` with options for reading the file.
    anyOf: [{type: string, examples: [ims, lvms, texas, road]}, {$ref: "#/definitions/words"}, {$ref: "#/definitions/survey"}]
  line:
    description: A race line's file, or the least curved line with a margin from the car's side to the edge.
    anyOf:
      - {type: string}
      - {type: object, additionalProperties: false, properties: {margin_m: {type: number, minimum: -5, maximum: 5}}}
      - {type: object, required: [use], additionalProperties: false, properties: {use: {type: string}, speeds: {description: Obey the file's own speeds., type: boolean}}}
  laps: {description: The roll up to the line is no lap., type: integer, minimum: 1, maximum: 10000, default: 3}
  seed: {description: Varies the grid and the sensors' noise., type: integer, default: 1}
  start: {description: How the cars start., allOf: [{$ref: "#/definitions/start"}]}
  rules:
    description: The format of the event.
    anyOf:
      - {$ref: "#/definitions/rules"}
      - type: object
        additionalProperties: false
        properties:
          use: {$ref: "#/definitions/rules"}
          round_speeds_mph: {type: [array, number], items: {type: number}}
          overlap: {description: The part of its length by which a car has to be alongside to have a right to room., type: number, minimum: 0, maximum: 1}
          room: {description: "To be left for such a car, in widths of a car.", type: number, minimum: 1, maximum: 3}
          defensive_moves: {description: How many a car may make on one straight., type: integer, minimum: 0, maximum: 10}
          penalty_s: {description: Added to a car's race time for each offence., type: number, minimum: 0, maximum: 600}
          passing_zones:
            description: Where a pass may begin. Without any, anywhere.
            type: array
            items:
              type: object
              additionalProperties: false
              properties: {from_s_m: {type: number, minimum: 0}, to_s_m: {type: number, minimum: 0}}
  cars:
    description: How many cars start, or a list in grid order.
    anyOf:
      - {type: integer, minimum: 1, maximum: 33}
      - {type: array, minItems: 1, maxItems: 33, items: {anyOf: [{type: string}, {$ref: "#/definitions/entry"}]}}
  obstacles:
    description: Parked cars, along the track and to the left of its reference line.
    type: array
    items: {type: object, required: [s_m], additionalProperties: false, properties: {s_m: {type: number, minimum: 0}, d_m: {type: number}}}
  surface:
    description: Patches of the simulated road with other grip. The stack is not told.
    type: array
    items:
      type: object
      required: [grip]
      additionalProperties: false
      properties:
        grip: {description: The factor on the tyres' friction., type: number, minimum: 0.05, maximum: 2}
        from_s_m: {type: number, minimum: 0}
        to_s_m: {type: number, minimum: 0}
        from_d_m: {description: "Its right edge, to the left of the reference line.", type: number}
        to_d_m: {description: Its left edge., type: number}
        at_s: {description: When it begins to appear., type: number, minimum: 0}
        for_s: {description: How long after that it begins to go., type: number, minimum: 0}
        ramp_s: {description: "How long it takes to appear, and to go.", type: number, minimum: 0}
  wind:
    description: A steady wind in the simulator, and the compass bearing that it comes from.
    type: object
    required: [speed_mps, from_deg]
    additionalProperties: false
    properties: {speed_mps: {type: number, minimum: 0, maximum: 40}, from_deg: {type: number, minimum: 0, maximum: 360}}
  family:
    description: Draws each true car around the believed one, and a slippery stretch, from the seed.
    anyOf:
      - {enum: [standard, none]}
      - type: object
        additionalProperties: false
        properties:
          friction_scale: {$ref: "#/definitions/range"}
          front_cornering_stiffness_scale: {$ref: "#/definitions/range"}
          rear_cornering_stiffness_scale: {$ref: "#/definitions/range"}
          mass_scale: {$ref: "#/definitions/range"}
          brake_force_scale: {$ref: "#/definitions/range"}
          brake_balance_change: {$ref: "#/definitions/range"}
          added_steering_delay_s: {$ref: "#/definitions/range"}
          steering_offset_rad: {$ref: "#/definitions/range"}
          either_differential: {type: boolean}
          stretch_grip: {$ref: "#/definitions/range"}
          stretch_part_of_lap: {$ref: "#/definitions/range"}
  events: {description: What happens during the race., type: array, items: {$ref: "#/definitions/event"}}
  expect: {description: The race fails unless these hold., allOf: [{$ref: "#/definitions/expect"}]}
  bundles: {description: Bundles pinned by version or SHA-256., type: array, items: {type: object, required: [name]}}
  link: {description: How `hotlap drive` reaches the car., type: [string, object, array]}
  first_metres:
    description: Whether the first car proves its calibration at rest and at walking pace, and on which surveyed mark it stands.
    anyOf:
      - {type: boolean}
      - {type: object, additionalProperties: false, properties: {mark: {type: [object, string]}, tolerance_m: {type: number, minimum: 0.05, maximum: 10}, brake_test: {type: boolean, default: true}}}
  race_lock: {description: "On a link, refuse every swap but one to a fallback.", type: boolean, default: false}
  watchdog_ms: {description: How long the watchdog waits for a tick before it takes the car., type: number, minimum: 40, maximum: 1000, default: 60}
  ghosts:
    description: Opponents that exist only in the mind of the car on the link.
    type: array
    items: {type: object, required: [s_m, speed_mps], additionalProperties: false, properties: {s_m: {type: number, minimum: 0}, d_m: {type: number}, speed_mps: {type: number, minimum: 0}}}
entry:
  name: {type: string, minLength: 1, maxLength: 40}
  car: {description: "A built-in name, a car file, or a car file's keys.", type: [string, object], examples: [av21, av21-sim2021]}
  believed:
    description: The car that the stack takes it to be.
    anyOf:
      - {type: string}
      - type: object
        additionalProperties: false
        properties:
          car: {type: [string, object]}
          mass_scale: {$ref: "#/definitions/scale"}
          yaw_inertia_scale: {$ref: "#/definitions/scale"}
          cornering_stiffness_scale: {$ref: "#/definitions/scale"}
          front_cornering_stiffness_scale: {$ref: "#/definitions/scale"}
          rear_cornering_stiffness_scale: {$ref: "#/definitions/scale"}
          friction_scale: {$ref: "#/definitions/scale"}
          brake_force_scale: {$ref: "#/definitions/scale"}
  plant:
    description: "The simulated chassis: built in, or an FMI 2 or 3 co-simulation."
    anyOf:
      - {const: builtin}
      - type: object
        additionalProperties: false
        properties:
          use: {enum: [builtin, fmu]}
          file: {type: string}
          variables:
            description: The FMU's own names. Hotlap's value is factor times the FMU's, plus offset.
            type: object
            additionalProperties:
              type: [string, object]
              additionalProperties: false
              properties: {name: {type: string}, factor: {type: number}, offset: {type: number}}
  calibration: {description: "A calibration file, or its keys.", type: [string, object]}
  speed_limit_mps: {description: The operator's speed at the start., type: number, minimum: 0, maximum: 200}
  speed_ceiling_mps: {description: The most that the pit wall may raise it to., type: number, minimum: 0, maximum: 200}
  localizer: {$ref: "#/definitions/localizer"}
  estimator: {$ref: "#/definitions/estimator"}
  pace: {description: How far the car file may be wrong., enum: [trust, learn]}
  sight: {description: What the car must be able to do about an obstacle at the edge of its sight., enum: [steer, stop]}
  zones: {$ref: "#/definitions/zones"}
  detectors: {$ref: "#/definitions/detectors"}
  tracker: {$ref: "#/definitions/tracker"}
  predictor: {$ref: "#/definitions/predictor"}
  planner: {$ref: "#/definitions/planner"}
  controller: {$ref: "#/definitions/controller"}
  latency_s:
    description: How long each slot is taken to compute in lock-step.
    type: object
    additionalProperties: false
    properties: {estimator: {$ref: "#/definitions/latency"}, detector: {$ref: "#/definitions/latency"}, tracker: {$ref: "#/definitions/latency"}, predictor: {$ref: "#/definitions/latency"}, planner: {$ref: "#/definitions/latency"}}
  noise:
    description: Of the `truth` sensors.
    type: object
    additionalProperties: false
    properties:
      state: {description: Scales the error of the car's own state., type: number, minimum: 0}
      objects: {description: Scales the error of the other cars'., type: number, minimum: 0}
      misses: {description: The chance that a list lacks a car., type: number, minimum: 0, maximum: 1}
      false_cars: {description: The mean number of false cars in a list., type: number, minimum: 0}
event:
  at_s: {description: From the start., type: number, minimum: 0}
  at_lap: {description: "In place of a time: the lap, from 1.", type: integer, minimum: 1}
  at_s_m: {description: The place in that lap., type: number, minimum: 0}
  zones: {$ref: "#/definitions/zones"}
  car: {description: "A name or a list. Without it, all cars.", allOf: [{$ref: "#/definitions/words"}]}
  for_s: {description: How long a fault lasts., type: number, minimum: 0}
  swap: {$ref: "#/definitions/swap"}
  stop_bundle: {description: A strategy bundle by its folder's name., type: string}
  flag: {anyOf: [{$ref: "#/definitions/flag"}, {$ref: "#/definitions/code"}]}
  vehicle_flag: {anyOf: [{$ref: "#/definitions/vehicle_flag"}, {$ref: "#/definitions/code"}]}
  fault: {$ref: "#/definitions/fault"}
  speed_limit_mps: {description: The operator's speed., type: number, minimum: 0, maximum: 200}
survey:
  use: {$ref: "#/definitions/words"}
  width_m: {description: "The road's width, for a centre line that has none.", type: number, minimum: 1}
  columns: {description: "Names for a table's columns, as in [lat, lon].", allOf: [{$ref: "#/definitions/words"}]}
  reverse: {description: Drive against the order of the points., type: boolean}
  tolerance_m: {description: How far smoothing may move a surveyed line., type: number, minimum: 0.01, maximum: 10}
  banking_raises: {description: The edge that the file's positive banking lifts., enum: [left, right]}
  features: {description: "The centre line, or the two edges, of a map with more lines.", allOf: [{$ref: "#/definitions/words"}]}
  origin: {description: Where on Earth x = y = 0 is., type: [string, array]}
  corners: {description: "Names for the corners that hotlap track info lists, as in {T3: Hairpin}.", type: object, additionalProperties: {type: string}}
  pit_lane:
    description: A lane beside the track with its boxes, or false for none.
    anyOf:
      - {const: false}
      - type: object
        anyOf: [{required: [file]}, {required: [entry_s_m, exit_s_m, side]}]
        additionalProperties: false
        properties:
          file: {description: "Points along the lane's middle, or a logged drive through it.", type: string}
          entry_s_m: {type: number, minimum: 0}
          exit_s_m: {type: number, minimum: 0}
          side: {enum: [left, right]}
          d_m: {description: The lane's middle., type: number}
          speed_limit_mps: {type: number, minimum: 2, maximum: 40}
          zones: {description: Stretches with a lower limit., type: array, items: {type: object, required: [from_s_m, to_s_m, speed_limit_mps]}}
          boxes_s_m: {type: [array, number], items: {type: number}}
definitions:
  words: {type: [string, array], items: {type: string}}
  scale: {type: number, minimum: 0.25, maximum: 4}
  range: {type: [number, array], minItems: 1, maxItems: 2, items: {type: number}}
  latency: {type: number, minimum: 0, maximum: 0.5}
  zones:
    description: Stretches with a speed limit or a share of the grip. One may wrap past the line.
    type: array
    items:
      type: object
      anyOf: [{required: [from_s_m, to_s_m]}, {required: [corner]}]
      additionalProperties: false
      properties:
        corner: {description: "A corner's name or number, in place of from_s_m and to_s_m.", type: [string, integer]}
        from_s_m: {type: number, minimum: 0}
        to_s_m: {type: number, minimum: 0}
        speed_limit_mps: {type: number, minimum: 1, maximum: 200}
        grip_use: {type: number, minimum: 0.3, maximum: 1}
  code: {type: integer, minimum: 0, maximum: 255}
  bounds:
    description: The exact value of a count, the most for a time or distance, or a min and a max.
    anyOf:
      - {type: number, minimum: 0}
      - {type: object, additionalProperties: false, properties: {min: {type: number}, max: {type: number}}}
  detectors:
    anyOf:
      - {type: array, items: {$ref: "#/definitions/detector"}}
      - {$ref: "#/definitions/detector"}
      - {type: string, pattern: "^none$|,"}
