kind: calibrate
tests: tables/beams.csv
model: ec2
fit: ec2.nu_factor
group_by: id
resamples: 40
