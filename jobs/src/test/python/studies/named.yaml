# Rows that are named by a column of the user's own, out of alphabetical order.
kind: sweep
models: [ec2, aci318, kolchunov]
table: tables/marks.csv
case:
  shape: rectangle
  concrete: C30/37
  bottom_bars: 4Ø20
  top_bars: 2Ø16
  stirrups: Ø10@150
  moment_knm: {from: -100, to: 300, count: 5}
  torque_knm: {from: 0, to: 90, count: 4}
