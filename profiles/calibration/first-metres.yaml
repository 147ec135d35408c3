# A car proves its calibration in its box and in the first metres, and then drives a lap. To see it catch a mistake, add
# --set calibration.steering.reversed=true
format: 1
track: lvms
laps: 1
cars: 1
start: pit
localizer: ekf
calibration:
  steering: {zero_deg: 0, reversed: false}
expect: {collisions: 0, off_track: 0}
