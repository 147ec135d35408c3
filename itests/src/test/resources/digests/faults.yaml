# One fault for each car, on the EKF and the Kalman tracker.
format: 1
track: lvms
laps: 1
start: flying
cars: 4
localizer: ekf
tracker: kf
events:
  - {at_s: 4, car: red, fault: imu-loss, for_s: 3}
  - {at_s: 6, car: blue, fault: steering-offset}
  - {at_s: 14, car: green, fault: stuck-throttle}
  - {at_s: 9, car: orange, fault: gnss-loss}
