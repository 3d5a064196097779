package org.torsa.jobs.io.storage;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;

/** Where the driver's Hadoop configuration departs from Hadoop's defaults: small enough to go with every task. */
record HadoopSettings(Map<String, String> changes) implements Serializable {
    /** Hadoop parses its XML for each new configuration. */
    private static final Map<HadoopSettings, Configuration> BUILT = new ConcurrentHashMap<>();

    private static final Map<Store, FileSystem> OPEN = new HashMap<>();

    private record Store(HadoopSettings settings, URI root) {}

    /** As Spark has them: the site's files, the AWS_* variables, what spark-submit has set, then these settings. */
    static HadoopSettings of(Map<String, String> sparkSettings) {
        Configuration site = new Configuration(false);
        site.addResource("core-site.xml");
        site.addResource("hdfs-site.xml");
        SparkConf spark = new SparkConf();
        sparkSettings.forEach(spark::set);
        SparkHadoopUtil.get().appendS3AndSparkHadoopHiveConfigurations(spark, site);
        Map<String, String> changes = new HashMap<>();
        site.forEach(entry -> changes.put(entry.getKey(), entry.getValue()));
        return new HadoopSettings(Map.copyOf(changes));
    }

    Configuration configuration() {
        return BUILT.computeIfAbsent(this, settings -> {
            Configuration configuration = new Configuration();
            settings.changes.forEach(configuration::set);
            // Hadoop would close it as soon as a signal comes, before the lease is released and the log is stored.
            configuration.setBoolean("fs.automatic.close", false);
            return configuration;
        });
    }

    /** Not from Hadoop's own cache, which gives everyone the settings of whoever asked first. */
    FileSystem fileSystem(URI uri) throws IOException {
        Store store = new Store(this, uri.resolve("/"));
        synchronized (OPEN) {
            FileSystem files = OPEN.get(store);
            if (files == null) {
                files = FileSystem.newInstance(store.root(), configuration());
                OPEN.put(store, files);
            }
            return files;
        }
    }

    /** The values may be secret keys. */
    @Override
    public String toString() {
        return changes.keySet().toString();
    }
}
