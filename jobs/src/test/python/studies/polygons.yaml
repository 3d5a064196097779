kind: sweep
models: [elastic, response]
case:
  shape: polygon
  outline_wkt:
    - POLYGON ((200 0, 800 0, 1000 1000, 0 1000), (350 200, 650 200, 770 800, 230 800))
    - POLYGON ((0 0, 400 0, 400 700, 0 700))
    - POLYGON ((0 0, 400 400, 400 0, 0 400))
  concrete: C35/45
  bottom_bars: 4Ø25
  top_bar_count: {of: bottom_bar_count, times: 0.5}
  top_bar_mm: {from: 16, to: 20, step: 4}
  stirrups: Ø12@125
  moment_knm: [100, 300]
  torque_knm: [0, 50]
