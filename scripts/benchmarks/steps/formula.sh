bench_java FormulaBenchmark "$scratch"
