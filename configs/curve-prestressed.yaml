# A pretensioned edge beam of a frame, for torsa curve: its camber, and its diagrams in T and M and in N and M.
kind: sweep
models: [response, ec2, aci318, mc2010]
case:
  shape: rectangle
  width_mm: 400
  height_mm: 800
  concrete: C40/50
  bottom_bars: 4Ø16
  top_bars: 4Ø16
  side_bars: 2Ø12
  stirrups: Ø10@100
  tendon_area_mm2: 1000
  tendon_depth_mm: 650
  tendon_stress_mpa: 1100
  axial_kn: -400
  moment_knm: 700
  torque_knm: 60
