# A proposal for the torsional strength, from tests to a partial factor. docs/examples/power-law.md works through it.
kind: calibrate
formulas:
  power_law:
    coefficients: {k: {value: 0.33, from: 0.001, to: 100}, m: 0.35, c: 2.5}
    safety_factors: {gamma: 1.5}
    applies: moment_knm == 0 and shear_kn == 0
    steps:
      bars: (bottom_area_mm2 + top_area_mm2 + side_area_mm2) * fy_mpa
      hoops: stirrup_area_mm2 * fyw_mpa / stirrup_spacing_mm
      yielding_knm: k * fc_mpa^0.16 * outer_area_mm2 * (bars * hoops)^m / gamma / 1e6
      crushing_knm: c * fc_mpa^0.3 * outer_area_mm2^2 / outer_perimeter_mm / gamma / 1e6
    utilization:
      steel: abs(torque_knm) / yielding_knm
      struts: abs(torque_knm) / crushing_knm
model: power_law
tests: ../data/torsion_tests.csv
fit: [power_law.k, power_law.m]
group_by: source # beams of one laboratory err together
reliability:
  target: 3.8
  find: [power_law.gamma]
  case: # the sections of ec2-torsion-factors.yaml
    shape: [rectangle, box]
    width_mm: 600
    height_mm: 800
    wall_mm: 150
    concrete: [C25/30, C40/50, C60/75]
    stirrup_mm: [10, 12, 16]
    stirrup_spacing_mm: 125
    bottom_bar_count: 6
    top_bar_count: 6
    side_bar_count: 2
    bottom_bar_mm: {of: stirrup_mm, times: 1.5}
    top_bar_mm: {of: stirrup_mm, times: 1.5}
    side_bar_mm: {of: stirrup_mm, times: 1.5}
    torque_knm: 1 # only the direction of the load counts
