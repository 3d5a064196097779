bench_java StartBenchmark configs/sections.csv configs/curve.yaml "$scratch"
