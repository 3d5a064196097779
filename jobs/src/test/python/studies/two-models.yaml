kind: calibrate
model: ec2
reliability:
  design_by: aci318
  case: {shape: box, width_mm: 600, height_mm: 800, wall_mm: 150, concrete: [C20/25, C50/60], stirrup_mm: [10, 16],
         stirrup_spacing_mm: 100, bottom_area_mm2: 3000, top_area_mm2: 3000, torque_knm: 1}
  variables: {model_error: {bias: 1, cov: 0.1}}
  mode_errors: {stirrups_and_struts: {bias: 0.9, cov: 0.2}}
  load_ratios: [0.2, 0.6]
  samples: 0
