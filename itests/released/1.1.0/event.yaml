format: 1
base: profile.yaml
cars:
  - {name: red, car: car.yaml, calibration: calibration.yaml}
  - {name: blue, estimator: {use: online, from: estimate.json}, localizer: {use: lidar, map: lvms.map}}
