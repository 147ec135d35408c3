# Bundles go away in mid-corner. Each time the fallback takes over; once none is left, the host stops the car.
base: season/las-vegas.yaml
start: flying
cars:
  - name: red
    planner: {use: nmpc, fallback: candidates}
    controller: {use: lqr, fallback: purepursuit}
events:
  - {at_s: 7, stop_bundle: planner-nmpc}
  - {at_s: 22, stop_bundle: control-lqr}
  - {at_s: 38, stop_bundle: control-purepursuit}
