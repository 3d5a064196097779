# Where are EN 1992's torsion rules least safe, if beams resist as the truss model predicts? See docs/examples/ec2-by-truss.md.
kind: calibrate
tests: ../data/torsion_tests.csv # they give the model errors
model: truss
reliability:
  design_by: ec2
  mode_errors: tests
  case:
    shape: box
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
  load_ratios: [0.1, 0.5]
