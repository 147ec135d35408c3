# The calibration of the simulated AV-21, to be copied and overwritten with a real car's measurements.
# Positions are forward, left and up from the ground below the centre of gravity. See docs/calibration.md.
format: 1
steering: {zero_deg: 0, reversed: false}
gnss_offset_m: [0, 0, 0]
sensors:
  gnss-top: {position_m: [-0.3, 0, 1.1], rate_hz: 20}
  gnss-bottom: {position_m: [0.3, 0.6, 0.55], rate_hz: 20}
  heading: {yaw_deg: 0, rate_hz: 1}
  imu: {position_m: [0.25, -0.1, 0.3], roll_deg: 0, pitch_deg: 0, yaw_deg: 0, rate_hz: 125}
  radar-front: {position_m: [2, 0, 0.35], yaw_deg: 0, rate_hz: 20}
  radar-left: {position_m: [0, 0.7, 0.45], yaw_deg: 110, rate_hz: 20}
  radar-right: {position_m: [0, -0.7, 0.45], yaw_deg: -110, rate_hz: 20}
  # The three LiDARs, merged into one cloud in the car's own frame.
  lidar: {position_m: [0, 0, 0], yaw_deg: 0, rate_hz: 20}
  camera-front-left:
    {position_m: [0.197, 0.035, 0.95], yaw_deg: 10, rate_hz: 10,
     size_px: [640, 320], focal_px: [1194.26, 1194.26], centre_px: [320, 160]}
  camera-front-right:
    {position_m: [0.197, -0.035, 0.95], yaw_deg: -10, rate_hz: 10,
     size_px: [640, 320], focal_px: [1194.26, 1194.26], centre_px: [320, 160]}
  camera-left:
    {position_m: [0.141, 0.141, 0.95], yaw_deg: 45, rate_hz: 10,
     size_px: [640, 320], focal_px: [268.51, 268.51], centre_px: [320, 160]}
  camera-right:
    {position_m: [0.141, -0.141, 0.95], yaw_deg: -45, rate_hz: 10,
     size_px: [640, 320], focal_px: [268.51, 268.51], centre_px: [320, 160]}
  camera-rear-left:
    {position_m: [-0.141, 0.141, 0.95], yaw_deg: 135, rate_hz: 10,
     size_px: [640, 320], focal_px: [268.51, 268.51], centre_px: [320, 160]}
  camera-rear-right:
    {position_m: [-0.141, -0.141, 0.95], yaw_deg: -135, rate_hz: 10,
     size_px: [640, 320], focal_px: [268.51, 268.51], centre_px: [320, 160]}
