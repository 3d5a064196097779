kind: sweep
models: [ec2]
case:
  shape: box
  width_mm: 2000
  height_mm: 1500
  wall_mm: 300
  concrete: C40/50
  bottom_bars: 12Ø20
  top_bars: 12Ø16
  stirrups: Ø12@150
  tendon_area_mm2: 4000
  tendon_depth_mm: 1100
  tendon_stress_mpa: 1100
  tendon_bonded: [true, false]
  duct_mm: 90
  tendon_2_area_mm2: 1000
  tendon_2_depth_mm: 1800
  tendon_2_stress_mpa: 1000
  duct_2_kind: external
  moment_knm: [2000, 6000]
  torque_knm: [0, 500]
