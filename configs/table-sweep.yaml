# Each row of a table, crossed with two steels. The launcher also learns from this study which classes to keep ready.
kind: sweep
table: sections.csv
case:
  fy_mpa: [400, 500]
