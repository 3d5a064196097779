# Which γc and γs give EN 1992's torsion rules an index of 3.8? docs/examples/ec2-torsion-factors.md works through it.
kind: calibrate
tests: ../data/torsion_tests.csv # they give the model error
model: ec2
reliability:
  target: 3.8
  find: [ec2.gamma_c, ec2.gamma_s]
  case:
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
    # Bars in step with the stirrups, so that the struts lie near 35°. The lightest just meet As,min.
    bottom_bar_mm: {of: stirrup_mm, times: 1.5}
    top_bar_mm: {of: stirrup_mm, times: 1.5}
    side_bar_mm: {of: stirrup_mm, times: 1.5}
    torque_knm: 1 # only the direction of the load counts
  load_ratios: [0.1, 0.3, 0.5, 0.7]
