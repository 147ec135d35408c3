# A swap, a shadow, a fallback and the emergency stop.
format: 1
track: lvms
laps: 1
start: flying
cars: 1
events:
  - {at_s: 3, swap: {controller: {use: purepursuit, shadow: lqr}}}
  - {at_s: 6, swap: {planner: nmpc}}
  - {at_s: 9, swap: {localizer: ekf, tracker: kf, detectors: [radar]}}
  - {at_s: 12, stop_bundle: planner-nmpc}
  - {at_s: 15, stop_bundle: planner-candidates}
  - {at_s: 18, stop_bundle: control-purepursuit}
  - {at_s: 19, stop_bundle: control-lqr}
