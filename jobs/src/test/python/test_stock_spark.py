"""torsa.jar on the oldest Spark that the manual names, as Apache ships it."""

import json
import os
import subprocess
import sys
from importlib.metadata import distribution
from pathlib import Path

import duckdb
import pytest

from reports import JAR, JAVA, JAVA_TESTS, ROOT, torsa

SPARK = distribution("pyspark")
SPARK_HOME = Path(SPARK.locate_file("pyspark"))


@pytest.fixture(scope="module", autouse=True)
def built():
    torsa("--version")


def submit(folder, master, *arguments):
    settings = [
        "spark.ui.enabled=false",
        "spark.driver.host=127.0.0.1",
        "spark.master.rest.enabled=false",
        "spark.driver.userClassPathFirst=true",
        "spark.executor.userClassPathFirst=true",
    ]
    done = subprocess.run(
        [SPARK_HOME / "bin" / "spark-submit", "--master", master]
        + [word for setting in settings for word in ("--conf", setting)]
        + [JAR, *arguments],
        cwd=folder,
        env=os.environ
        | {"SPARK_HOME": str(SPARK_HOME), "SPARK_LOCAL_IP": "127.0.0.1", "PYSPARK_PYTHON": sys.executable},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr[-3000:]
    assert f"Running Spark version {SPARK.version}" in done.stderr


def tables(folder):
    return {table.name: duckdb.read_parquet(str(table / "*.parquet")).fetchall() for table in folder.glob("*.parquet")}


def test_it_is_the_oldest_that_the_manual_names():
    assert f"Spark {SPARK.version} or a later" in (ROOT / "docs" / "scale.md").read_text(encoding="utf-8")


def test_the_jar_needs_nothing_that_its_libraries_lack():
    command = [JAVA, "-cp", f"{SPARK_HOME}/jars/*{os.pathsep}{JAR}", JAVA_TESTS / "Linkage.java", JAR]
    missing = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    assert missing == []


# The optimization is too large to enumerate, so Jenetics runs, and in an executor with a JVM of its own.
# Polygons need JTS, which this Spark lacks.
@pytest.mark.parametrize(
    ("name", "master"),
    [
        ("configs/table-sweep", "local[2]"),
        ("configs/box-section-optimize", "local-cluster[1,2,1024]"),
        ("jobs/src/test/python/studies/polygons", "local-cluster[1,2,1024]"),
    ],
)
def test_a_study_gives_the_rows_that_the_launcher_gives(name, master, tmp_path):
    study, out = ROOT / f"{name}.yaml", tmp_path / "out"

    submit(tmp_path, master, "run", study, "--out", out)
    torsa("run", study, "--out", tmp_path / "own")

    assert json.loads((out / "manifest.json").read_text(encoding="utf-8"))["complete"]
    assert (out / "report.html").exists()
    assert tables(out) == tables(tmp_path / "own") != {}
