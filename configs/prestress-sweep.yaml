# Prestress against reinforcement at midspan of a curved box girder: how many bars and stirrups does each tendon save?
# A span of 40 m on a radius of 150 m, with a deck 10 m wide. The tendons are 4 to 10 cables of 19 strands of 150 mm².
kind: sweep
models: [ec2, aci318, mc2010]
case:
  shape: box
  width_mm: 5200
  bottom_width_mm: 4400
  height_mm: 2200
  wall_mm: 450
  top_flange_mm: 280
  top_flange_width_mm: 10000
  overhang_tip_mm: 200
  bottom_flange_mm: 250
  cover_mm: 40
  concrete: C45/55
  tendon_area_mm2: {from: 11400, to: 28500, step: 2850}
  tendon_depth_mm: 1900
  tendon_stress_mpa: 1100
  duct_mm: 100
  duct_count: 4
  bottom_bar_count: {from: 20, to: 80, step: 10}
  bottom_bar_mm: [20, 32]
  top_bar_count: 66
  top_bar_mm: 16
  side_bar_count: 12
  side_bar_mm: 16
  stirrup_mm: 16
  stirrup_legs: 4
  stirrup_spacing_mm: [150, 250]
  # Factored forces, without the tendons' primary effects. The torque is that of traffic on one side of the deck.
  shear_kn: 800
  moment_knm: {from: 50000, to: 80000, step: 5000}
  torque_knm: [0, 2000, 4000, 6000]
