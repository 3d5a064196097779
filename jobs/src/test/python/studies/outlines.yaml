kind: sweep
models: [response]
table: tables/outlines.csv
case: {moment_knm: [100, 300], torque_knm: [0, 50]}
