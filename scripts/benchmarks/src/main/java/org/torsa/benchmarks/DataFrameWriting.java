package org.torsa.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.rows.Column;
import org.torsa.jobs.study.rows.Evaluator;
import org.torsa.jobs.study.rows.Preparer;
import org.torsa.jobs.study.rows.Row;

/** A sweep's rows written the usual way: by Spark's DataFrame writer, with its default settings. */
final class DataFrameWriting {
    private static final int PARTITIONS = 16;

    private DataFrameWriting() {}

    /** Cases per second. The study must have no table. */
    static double rate(SweepStudy study, Preparer preparer, SparkSession spark, Location out) throws IOException {
        CaseSpace space = study.space();
        List<String> models = study.models();
        StructType schema;
        try (Evaluator evaluator = new Evaluator(space, models, preparer)) {
            schema = schema(evaluator.columns());
        }
        MapPartitionsFunction<Long, org.apache.spark.sql.Row> rows =
                ids -> rows(new Evaluator(space, models, preparer), ids);
        out.delete();
        long start = System.nanoTime();
        spark.range(0, space.size(), 1, PARTITIONS)
                .mapPartitions(rows, Encoders.row(schema))
                .write()
                .parquet(out.toString());
        return SweepRate.since(start, space.size());
    }

    private static Iterator<org.apache.spark.sql.Row> rows(Evaluator evaluator, Iterator<Long> ids) {
        List<Column> columns = evaluator.columns();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return ids.hasNext();
            }

            @Override
            public org.apache.spark.sql.Row next() {
                try {
                    return RowFactory.create(boxed(columns, evaluator.evaluate(ids.next())));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    private static Object[] boxed(List<Column> columns, Row row) {
        Object[] cells = new Object[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            if (!row.isNull(i)) {
                cells[i] = switch (columns.get(i).type()) {
                    case WHOLE -> Long.valueOf((long) row.number(i));
                    case NUMBER -> Double.valueOf(row.number(i));
                    case FLAG -> Boolean.valueOf(row.number(i) != 0);
                    case TEXT -> String.valueOf(row.text(i));
                };
            }
        }
        return cells;
    }

    private static StructType schema(List<Column> columns) {
        StructType schema = new StructType();
        for (Column column : columns) {
            schema = schema.add(
                    column.name(),
                    switch (column.type()) {
                        case WHOLE -> DataTypes.LongType;
                        case NUMBER -> DataTypes.DoubleType;
                        case FLAG -> DataTypes.BooleanType;
                        case TEXT -> DataTypes.StringType;
                    });
        }
        return schema;
    }
}
