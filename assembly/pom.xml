<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.takt</groupId>
    <artifactId>takt-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>assembly</artifactId>
  <description>The command line, the runnable jar and the archive.</description>

  <dependencies>
    <dependency>
      <groupId>io.takt</groupId>
      <artifactId>scheduling-io</artifactId>
    </dependency>
    <dependency>
      <groupId>io.takt</groupId>
      <artifactId>flowshop-blocking</artifactId>
    </dependency>
    <dependency>
      <groupId>io.takt</groupId>
      <artifactId>shop-bounds</artifactId>
    </dependency>
    <dependency>
      <groupId>io.takt</groupId>
      <artifactId>tardiness-metric</artifactId>
    </dependency>
    <dependency>
      <groupId>io.takt</groupId>
      <artifactId>twoproc-deadlines</artifactId>
    </dependency>
    <dependency>
      <groupId>io.takt</groupId>
      <artifactId>resource-dp</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
  </dependencies>
</project>
