"""A report as a reader sees it, beside its results as DuckDB reads them."""

import os
import subprocess
from pathlib import Path

import duckdb

ROOT = Path(__file__).resolve().parents[4]
LAUNCHER = ROOT / "scripts" / "torsa"
JAR = ROOT / "jobs" / "target" / "torsa.jar"
JAVA = Path(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
JAVA_TESTS = ROOT / "jobs" / "src" / "test" / "java" / "org" / "torsa" / "jobs"
HOSTILE = "</script><img src=x onerror=alert(1)> {a|b} &amp;"


def torsa(*arguments):
    done = subprocess.run([LAUNCHER, *arguments], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr


class Report:
    def __init__(self, page, folder):
        self.page = page
        self.folder = folder

    def sql(self, query):
        """The rows of a query in which each result file is a table."""
        with duckdb.connect() as connection:
            for file in self.folder.glob("*.parquet"):
                connection.read_parquet(str(file / "*.parquet" if file.is_dir() else file)).create_view(file.stem)
            return connection.sql(query).fetchall()

    def value(self, query):
        [(value,)] = self.sql(query)
        return value

    def choose(self, section, **labels):
        for key, label in labels.items():
            self.page.select_option(f"#{section}-{key}", label=label)

    def text(self, selector="main"):
        return self.page.inner_text(selector).replace("\u00a0", " ")

    def table(self, name):
        rows = self.page.locator(f"#{name} tbody tr").all_inner_texts()
        return [row.replace("\u00a0", " ").split("\t") for row in rows]

    def option(self, chart):
        """What ECharts was given to draw."""
        return self.page.evaluate(
            "id => JSON.parse(JSON.stringify(echarts.getInstanceByDom(document.getElementById(id)).getOption()))", chart
        )

    def series(self, chart, name):
        [found] = [series for series in self.option(chart)["series"] if series.get("name") == name]
        return found["data"]

    def bars(self, chart):
        option = self.option(chart)
        return dict(zip(option["yAxis"][0]["data"], option["series"][0]["data"], strict=True))

    def cells(self, chart):
        """The cells of a map, by the labels of its two axes."""
        option = self.option(chart)
        across, up = option["xAxis"][0]["data"], option["yAxis"][0]["data"]
        return {(across[cell["value"][0]], up[cell["value"][1]]): cell for cell in option["series"][0]["data"]}

    def words(self, chart):
        """The cells of a map of words, read through its legend."""
        legend = self.page.evaluate(
            """id => Object.fromEntries([...document.querySelectorAll(`#${id} + .legend span`)]
                .map(entry => [entry.firstChild.style.background, entry.textContent]))""",
            chart,
        )
        return {
            place: legend["rgb({}, {}, {})".format(*bytes.fromhex(cell["itemStyle"]["color"][1:]))]
            for place, cell in self.cells(chart).items()
        }

    def upright_rules(self, chart):
        """The values at which dashed lines cross the chart, from where they are drawn."""
        return self.page.evaluate(
            """id => {
                const node = document.getElementById(id);
                return [...node.querySelectorAll('path[stroke-dasharray]')]
                    .map(line => echarts.getInstanceByDom(node).convertFromPixel({xAxisIndex: 0}, line.getBBox().x));
            }""",
            chart,
        )

    def tooltip(self, chart):
        """The text that appears over the first point."""
        return self.page.evaluate(
            """id => {
                const node = document.getElementById(id);
                echarts.getInstanceByDom(node).dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 0});
                return node.lastElementChild.textContent;
            }""",
            chart,
        )
