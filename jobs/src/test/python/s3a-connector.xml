<?xml version="1.0" encoding="UTF-8"?>
<!-- The jars that a user puts in TORSA_CLASSPATH for s3a: paths. They are too large to ask of mvn verify. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.torsa</groupId>
    <artifactId>torsa-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../../pom.xml</relativePath>
  </parent>

  <artifactId>s3a-connector</artifactId>

  <dependencies>
    <dependency>
      <!-- The version of the Hadoop that Spark brings. -->
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-aws</artifactId>
      <version>3.5.0</version>
    </dependency>
  </dependencies>
</project>
