package org.torsa.jobs.io.storage;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;

/** A real HDFS on free loopback ports. */
public final class Hdfs implements AutoCloseable {
    private final MiniDFSCluster cluster;

    public Hdfs(Path folder) throws IOException {
        cluster = new MiniDFSCluster.Builder(new Configuration(), folder.toFile()).build();
        cluster.waitActive();
    }

    public Location location(String path) {
        return Location.of("hdfs://127.0.0.1:" + cluster.getNameNodePort() + path);
    }

    public long blockSize(String path) throws IOException {
        return cluster.getFileSystem()
                .getFileStatus(new org.apache.hadoop.fs.Path(path))
                .getBlockSize();
    }

    public void download(String path, Path target) throws IOException {
        cluster.getFileSystem()
                .copyToLocalFile(
                        false,
                        new org.apache.hadoop.fs.Path(path),
                        new org.apache.hadoop.fs.Path(target.toUri()),
                        true);
    }

    @Override
    public void close() {
        cluster.shutdown();
    }
}
