kind: optimize
case: {shape: box, width_mm: 3000, height_mm: 1500, wall_mm: 250, cells: 2, bottom_width_mm: 2400, top_flange_width_mm: 5000,
       overhang_tip_mm: 150, haunch_width_mm: 200, haunch_height_mm: 100, concrete: C40/50, bottom_bar_mm: 25, top_bars: 16Ø16,
       side_bars: 4Ø12, stirrup_mm: 12}
choose: {bottom_bar_count: [12, 18, 24, 30], stirrup_spacing_mm: [100, 200]}
loads:
  - {station_m: 0, limit_state: ultimate, torque_knm: 900, shear_kn: 1200}
  - {station_m: 10, limit_state: ultimate, moment_knm: 5000}
  - {station_m: 20, limit_state: ultimate, torque_knm: 900, shear_kn: 1200}
limits: {strength: ec2, detailing: none}
