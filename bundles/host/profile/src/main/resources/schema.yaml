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
  laps: {description: The roll up to the line is no lap., type: integer, minimum: 1, maximum: 10000, default: 3}
  seed: {description: Varies the grid and the sensors' noise., type: integer, default: 1}
  start: {description: How the cars start., allOf: [{$ref: "#/definitions/start"}]}
  rules:
    description: The format of the event.
    anyOf:
      - {$ref: "#/definitions/rules"}
      - type: object
        additionalProperties: false
        properties: {use: {$ref: "#/definitions/rules"}, round_speeds_mph: {type: [array, number], items: {type: number}}}
  cars:
    description: How many cars start, or a list in grid order.
    anyOf:
      - {type: integer, minimum: 1, maximum: 33}
      - {type: array, minItems: 1, maxItems: 33, items: {anyOf: [{type: string}, {$ref: "#/definitions/entry"}]}}
  obstacles:
    description: Parked cars, along the track and to the left of its reference line.
    type: array
    items: {type: object, required: [s_m], additionalProperties: false, properties: {s_m: {type: number, minimum: 0}, d_m: {type: number}}}
  events: {description: What happens during the race., type: array, items: {$ref: "#/definitions/event"}}
  expect: {description: The race fails unless these hold., allOf: [{$ref: "#/definitions/expect"}]}
  bundles: {description: Bundles pinned by version or SHA-256., type: array, items: {type: object, required: [name]}}
  link: {description: How `hotlap drive` reaches the car., type: [string, object, array]}
  first_metres:
    description: Whether the first car proves its calibration at rest and at walking pace, and on which surveyed mark it stands.
    anyOf:
      - {type: boolean}
      - {type: object, additionalProperties: false, properties: {mark: {type: [object, string]}, tolerance_m: {type: number, minimum: 0.05, maximum: 10}}}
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
  calibration: {description: "A calibration file, or its keys.", type: [string, object]}
  speed_limit_mps: {description: The operator's speed at the start., type: number, minimum: 0, maximum: 200}
  speed_ceiling_mps: {description: The most that the pit wall may raise it to., type: number, minimum: 0, maximum: 200}
  localizer: {$ref: "#/definitions/localizer"}
  detectors: {$ref: "#/definitions/detectors"}
  tracker: {$ref: "#/definitions/tracker"}
  planner: {$ref: "#/definitions/planner"}
  controller: {$ref: "#/definitions/controller"}
  latency_s:
    description: How long each slot is taken to compute in lock-step.
    type: object
    additionalProperties: false
    properties: {detector: {$ref: "#/definitions/latency"}, tracker: {$ref: "#/definitions/latency"}, planner: {$ref: "#/definitions/latency"}}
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
  latency: {type: number, minimum: 0, maximum: 0.5}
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
