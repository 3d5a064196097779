bench_java PrestressBenchmark "$scratch/prestress.json"
bench_python scripts/benchmarks/peers/bending-requirements.txt scripts/benchmarks/peers/bending.py "$scratch/prestress.json"
