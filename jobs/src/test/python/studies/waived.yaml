# The second search leaves the torque of a load that does not govern to the concrete.
kind: optimize
case: {shape: rectangle, width_mm: 300, height_mm: 600, concrete: C30/37, top_bars: 2Ø12, side_bars: 1Ø10,
       stirrups: Ø8@150, bottom_bar_mm: 16, ec2.concrete_torsion: [never, allowed]}
choose:
  bottom_bar_count: {from: 3, to: 8, step: 1}
loads: [{moment_knm: 230}, {moment_knm: 200, torque_knm: 12}]
