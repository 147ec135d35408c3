# No car is told where it or any other is: each drives on GNSS and its IMU, and sees by LiDAR and the front cameras.
base: season/las-vegas.yaml
localizer: ekf
detectors: [pointpillars, {use: yolo, cameras: front}]
tracker: kf
cars:
  - {name: slow, speed_limit_mps: 55}
  - {name: middle, speed_limit_mps: 62}
  - {name: fast, speed_limit_mps: 70}
