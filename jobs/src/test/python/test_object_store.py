"""Torsa on S3A. A killed run leaves the store as it was after some request, so each such state is tried."""

import json
import logging
import os
import subprocess
from itertools import pairwise
from pathlib import Path

import duckdb
import pytest

from reports import JAR, JAVA, JAVA_TESTS, LAUNCHER, ROOT, torsa
from store import Store

BEAMS = b"id,shape,width_mm,height_mm,concrete,torque_knm\nB1,rectangle,300,600,C30/37,12\n"
SWEEP = "kind: sweep\nmodels: [%s]\ncase: {shape: rectangle, width_mm: 300, height_mm: 600, concrete: C30/37,\n"
SWEEP += "  bottom_bars: 3Ø20, top_bars: 2Ø16, stirrups: Ø10@100, torque_knm: {from: 1, to: 50, count: %d}}\n"


@pytest.fixture(scope="module")
def connector(tmp_path_factory):
    torsa("--version")
    listed = tmp_path_factory.mktemp("connector") / "classpath"
    pom = Path(__file__).parent / "s3a-connector.xml"
    goal = ["dependency:build-classpath", "-DincludeScope=runtime", f"-Dmdep.outputFile={listed}"]
    subprocess.run(["mvn", "-B", "-q", "-f", pom, *goal], check=True)
    return listed.read_text()


@pytest.fixture
def store():
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    store = Store()
    yield store
    store.close()


@pytest.fixture
def environment(connector, tmp_path):
    """Without the developer's own AWS settings, and with temporary files where a test can see them."""
    (tmp_path / "tmp").mkdir()
    return {name: value for name, value in os.environ.items() if not name.startswith("AWS_")} | {
        "AWS_EC2_METADATA_DISABLED": "true",
        "AWS_CONFIG_FILE": os.devnull,
        "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
        "TORSA_CLASSPATH": connector,
        "TORSA_JAVA_OPTS": f"-XX:TieredStopAtLevel=1 -Djava.io.tmpdir={tmp_path / 'tmp'}",
    }


@pytest.fixture
def run_all(store, environment):
    """Runs commands in one JVM, and fails unless each succeeds."""

    def run(*commands):
        classpath = os.pathsep.join([str(JAR), f"{JAR.parent}/lib/*", environment["TORSA_CLASSPATH"]])
        options = [f"@{ROOT}/scripts/spark-jvm.options", *environment["TORSA_JAVA_OPTS"].split()]
        done = subprocess.run(
            [JAVA, *options, "-cp", classpath, JAVA_TESTS / "Commands.java"],
            input="\n".join("\t".join([*map(str, command), *store.flags()]) for command in commands),
            env=environment,
            capture_output=True,
            text=True,
            check=False,
        )
        assert done.stdout.split() == ["0"] * len(commands), done.stderr

    return run


@pytest.fixture
def start(environment):
    processes = []

    def launch(*arguments):
        processes.append(subprocess.Popen([LAUNCHER, *arguments], env=environment, stderr=subprocess.PIPE, text=True))
        return processes[-1]

    yield launch
    for process in processes:
        process.kill()
        process.communicate()


def sweep(folder, model, cases):
    file = folder / f"{model}-{cases}.yaml"
    file.write_text(SWEEP % (model, cases), encoding="utf-8")
    return file


def parts(files):
    return {name: content for name, content in files.items() if "cases.parquet/" in name}


def rows(files, folder):
    """The same rows need not be the same bytes: the order of a footer's lists differs between JVMs."""
    found = []
    for content in dict(sorted(parts(files).items())).values():
        (folder / "part.parquet").write_bytes(content)
        with duckdb.connect() as connection:
            found += connection.read_parquet(str(folder / "part.parquet")).fetchall()
    return found


def is_complete(files, folder):
    return json.loads(files.get(f"{folder}/manifest.json", "{}")).get("complete", False)


def events(files):
    return [json.loads(line)["event"] for line in files["root/events.jsonl"].splitlines()]


def test_a_watcher_stopped_after_any_request_loses_nothing_and_goes_on(store, run_all, tmp_path):
    inbox = store.bucket({"inbox/beams.csv": BEAMS})

    def watch(bucket):
        return ["watch", f"s3a://{inbox}/inbox", "--out", f"s3a://{bucket}/root", "--once", "--settle", 0]

    whole = store.bucket()
    run_all(watch(whole))
    stops = store.states[whole]
    assert len(stops) > 15
    again = [store.bucket(state) for state in stops]
    run_all(*map(watch, again))

    for bucket in [whole, *again]:
        for before, after in pairwise(store.states[bucket]):
            assert after.get("root/events.jsonl", b"").startswith(before.get("root/events.jsonl", b""))
            assert "root/beams/manifest.json" in after or "root/beams/manifest.json" not in before
            assert parts(before).items() <= parts(after).items()
        files = store.files(bucket)
        assert is_complete(files, "root/beams")
        assert rows(files, tmp_path) == rows(stops[-1], tmp_path) != []
        assert [event for event in events(files) if event not in ("started", "progress")] == ["received", "finished"]


def test_an_overwrite_stopped_after_any_request_never_mixes_two_studies(store, run_all, tmp_path):
    def run(study, bucket):
        return ["run", study, "--out", f"s3a://{bucket}/out", "--overwrite"]

    old, new = sweep(tmp_path, "elastic", 1500), sweep(tmp_path, "ec2", 3)
    own = {"out/_work/notes.txt": b"mine", "out/interaction.csv": b"mine too"}
    whole = store.bucket(own)
    run_all(run(old, whole), run(new, whole))
    states = store.states[whole]
    of_old = next(state for state in states if is_complete(state, "out"))
    stops = states[states.index(of_old) :]
    assert len(parts(of_old)) == 2 and len(parts(stops[-1])) == 1

    for state in stops:
        manifest = json.loads(state["out/manifest.json"])
        expected = parts(of_old if manifest["study"]["models"] == ["elastic"] else stops[-1])
        assert parts(state).items() <= expected.items()
        assert parts(state) == expected or not manifest["complete"]

    again = [store.bucket(state) for state in stops]
    run_all(*(run(new, bucket) for bucket in again))
    for bucket in again:
        files = store.files(bucket)
        assert files.keys() == stops[-1].keys()
        assert is_complete(files, "out") and own.items() <= files.items()
        assert rows(files, tmp_path) == rows(stops[-1], tmp_path)


def test_a_signal_stores_the_log_and_leaves_no_lease(store, start, tmp_path):
    bucket = store.bucket()
    run = start("run", sweep(tmp_path, "truss", 900_000), "--out", f"s3a://{bucket}/out", *store.flags())
    # The first attempt of a task to look for its run.
    store.wait_until(lambda: any(r.method == "HEAD" and "/run-" in r.path for r in store.requests), run)

    run.terminate()

    assert run.wait() == 143
    files = store.files(bucket)
    assert [name for name in files if ".lease-" in name] == []
    assert b"Running Spark version" in files["out/spark.log"]
    assert list((tmp_path / "tmp").glob("torsa*")) == []


def test_an_idle_watcher_makes_few_requests_and_a_signal_leaves_no_lease(store, start, tmp_path):
    bucket = store.bucket({f"inbox/paper-{number}.pdf": b"%PDF\n" for number in range(10)})
    folders = [f"s3a://{bucket}/inbox", "--out", f"s3a://{bucket}/root", "--settle", "0"]
    watcher = start("watch", *folders, *store.flags())
    store.wait_until(lambda: store.files(bucket).get("root/events.jsonl", b"").count(b'"failed"') == 10, watcher)
    idle = len(store.requests)

    def renewals():
        return [i for i, r in enumerate(store.requests[idle:]) if r.method == "PUT" and ".lease-" in r.path]

    store.wait_until(lambda: len(renewals()) >= 4, watcher)
    watcher.terminate()

    # Fewer than the inbox has files, from one renewal of the lease to the next.
    assert min(later - earlier for earlier, later in pairwise(renewals())) < 10
    assert watcher.wait() == 143
    assert [name for name in store.files(bucket) if ".lease-" in name] == []
    assert "root/.watch/spark.log" in store.files(bucket)


def test_report_takes_its_keys_from_the_environment(store, start, environment):
    stored = ROOT / "jobs/src/test/resources/format-1/sweep"
    bucket = store.bucket(
        {f"out/{file.relative_to(stored)}": file.read_bytes() for file in stored.rglob("*.*") if file.is_file()}
    )
    environment |= {"AWS_ACCESS_KEY_ID": "from-the-environment", "AWS_SECRET_ACCESS_KEY": "dummy"}

    report = start("report", f"s3a://{bucket}/out", *store.flags(keys=False))

    assert report.wait() == 0, report.stderr.read()
    assert b"karpenko_utilization" in store.files(bucket)["out/report.html"]
    assert all("Credential=from-the-environment/" in request.authorization for request in store.requests)
