outlines=solver/src/test/resources/reference/general_saint_venant.csv
bench_java TorsionBenchmark "$outlines" "$scratch/torsion.json"
bench_python scripts/benchmarks/peers/torsion-requirements.txt scripts/benchmarks/peers/torsion.py "$outlines" "$scratch/torsion.json"
