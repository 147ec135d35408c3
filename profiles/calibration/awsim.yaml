# AWSIM's sensor set "Default IAC": one NovAtel unit, novatel_bottom, with no offset from the car's origin.
format: 1
sensors:
  gnss-top: off
  gnss-bottom: {position_m: [0, 0, 0]}
  imu: {position_m: [0, 0, 0]}
  heading: {yaw_deg: 180}  # AWSIM gives the bearing plus 180°
