format: 1
name: 'heavy'
body:
  mass_kg: 840
  yaw_inertia_kgm2: 800
  to_front_axle_m: 1.6785
  to_rear_axle_m: 1.2933
  cg_height_m: 0.275
  track_width_m: 1.5815
  front_roll_share: 0.6
  length_m: 4.9
  width_m: 1.93
aero:
  drag_area_m2: 0.8581
  front_downforce_area_m2: 0.65
  rear_downforce_area_m2: 1.18
  air_density_kgpm3: 1.225
front_tyre:
  radius_m: 0.3
  inertia_kgm2: 1.2
  rolling_resistance: 0.012
  nominal_load_n: 3114
  cornering_stiffness_nprad: 165198
  stiffest_load_n: 12850
  slip_stiffness: 63.75
  slip_stiffness_growth: 0.2891
  lateral: {friction: 1.3894, friction_per_load: -0.1498, shape: 1.603, curvature: -1.409}
  longitudinal: {friction: 1.5966, friction_per_load: -0.2688, shape: 2, curvature: 0.6975}
rear_tyre:
  radius_m: 0.3
  inertia_kgm2: 1.2
  rolling_resistance: 0.012
  nominal_load_n: 3114
  cornering_stiffness_nprad: 165198
  stiffest_load_n: 12850
  slip_stiffness: 63.75
  slip_stiffness_growth: 0.2891
  lateral: {friction: 1.3894, friction_per_load: -0.1498, shape: 1.603, curvature: -1.409}
  longitudinal: {friction: 1.5966, friction_per_load: -0.2688, shape: 2, curvature: 0.6975}
powertrain:
  rpm: [1000, 2000, 3000, 3300, 3500, 3800, 4500, 5000, 5500, 6000, 6500, 7000, 7200, 7500]
  full_nm: [132, 170, 201, 332, 440, 508, 526, 525, 513, 501, 465, 410, 273, 66]
  half_nm: [72, 121, 143, 166, 209, 262, 347, 292, 273, 249, 144, 122, 73, 0]
  closed_nm: [-16, -50, -82, -92, -99, -109, -132, -148, -165, -182, -198, -214, -221, -231]
  gears: [2.9167, 1.875, 1.3809, 1.1154, 0.96, 0.8889]
  final_drive: 3
  efficiency: 0.9
  lag_s: 0.05
  shift_time_s: 0.03
  push_to_pass: {boost: 0.15, budget_s: 30}
steering:
  max_angle_rad: 0.279
  max_rate_radps: 0.582
  delay_s: 0.04
  lag_s: 0.053
brakes:
  max_force_n: 40000
  front_share: 0.54
  delay_s: 0.04
  lag_s: 0.032
limits:
  oil_pressure_kpa: {warn: 200, slow: 150, stop: 100}
  fuel_pressure_kpa: {warn: 300, slow: 250, stop: 150}
  coolant_c: {warn: 100, slow: 108, stop: 115}
  battery_v: {warn: 12.2, slow: 11.8, stop: 11.2}
  tyre_pressure_kpa: {warn: 120, slow: 100, stop: 80}
  tyre_leak_kpa: {warn: 6, slow: 10, stop: 30}
  steering_offset_rad: {warn: 0.003, slow: 0.005, stop: 0.035}
effects:
  differential: {preload_nm: 30, drive_lock: 0.2, coast_lock: 0.15}
  steering: {gain: 1, offset_rad: 0, play_rad: 0.0003, compliance_radpkn: 0.0003}
  load_transfer_lag_s: 0.03
  crests: true
  fuel_kg: 55
  side_area_m2: 2
  front_wake_loss: 0.15
  rear_wake_loss: 0.1
  front_tyre:
    lateral_relaxation_m: 0.3
    longitudinal_relaxation_m: 0.15
    wear_per_mj: 0.003
    sliding_slip: 0.3
    magic_formula: {pex2: -0.05, pey2: -0.2, phy1: 0.001, pvy1: 0.01, pvy2: -0.005, rbx1: 35, rbx2: 30, rcx1: 1, rby1: 14, rby2: 8, rcy1: 1, rhy1: -0.002}
  rear_tyre:
    lateral_relaxation_m: 0.3
    longitudinal_relaxation_m: 0.15
    wear_per_mj: 0.003
    sliding_slip: 0.3
    magic_formula: {pex2: -0.05, pey2: -0.2, phy1: 0.001, pvy1: 0.01, pvy2: -0.005, rbx1: 35, rbx2: 30, rcx1: 1, rby1: 14, rby2: 8, rcy1: 1, rhy1: -0.002}
