# How does a box fail, and how stiff is it in service, as its steel and the mix of torque and moment change?
# docs/formulas.md explains each key. The report's map shows truss_mode and stiffness_kept over any two variables.
kind: sweep
models: [truss, response, ec2]
variables:
  t_over_h: [0.1, 0.2] # wall ÷ height
  omega: {from: 0.02, to: 0.6, count: 16, scale: log} # mechanical ratio of the bars; the hoops have the same
  psi: {from: 0.05, to: 20, count: 16, scale: log} # T ÷ M
case:
  shape: box
  width_mm: 1000
  height_mm: 1000
  wall_mm: {formula: t_over_h * height_mm}
  fc_mpa: 40
  basis: nominal
  bottom_area_mm2: {formula: 0.5 * omega * gross_area_mm2 * fc_mpa / fy_mpa}
  top_area_mm2: {formula: 0.5 * bottom_area_mm2}
  side_area_mm2: {formula: 0.5 * bottom_area_mm2}
  stirrup_mm: 16
  stirrup_spacing_mm: {formula: stirrup_area_mm2 * fyw_mpa * 0.9 * outer_perimeter_mm / (omega * gross_area_mm2 * fc_mpa)}
  moment_knm: 1 # only the direction counts
  torque_to_moment: {formula: psi}
  load_share: 0.6 # of the load at which truss fails
columns:
  stiffness_kept: response_torsional_stiffness_ratio
  ec2_over_truss: ec2_utilization / truss_utilization
  torque_at_failure: torque_knm / load_share * 1e6 / (2 * hoop_area_mm2 * wall_mm * fc_mpa) # the shear stress ÷ fc
