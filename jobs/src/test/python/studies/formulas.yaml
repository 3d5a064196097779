kind: sweep
models: [my_lever, ec2]
formulas: tables/lever.yaml
variables:
  rho: {from: 0.001, to: 0.016, count: 5, scale: log}
case:
  shape: rectangle
  width_mm: 300
  height_mm: [400, 600]
  concrete: C30/37
  bottom_area_mm2: {formula: rho * gross_area_mm2}
  top_bars: 2Ø16
  stirrups: Ø10@100
  moment_knm: [0, 50, 100]
  torque_knm: [0, 10]
columns:
  gain: ec2_utilization / my_lever_utilization
  slenderness: height_mm / width_mm
