<?xml version="1.0" encoding="UTF-8"?>
<!-- Holds one example, -Dexample=NAME, to Takt's own formatter, linter and nullness checker. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.takt</groupId>
    <artifactId>takt-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>example-lint</artifactId>

  <properties>
    <enforcer.skip>true</enforcer.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.takt</groupId>
      <artifactId>twoproc-deadlines</artifactId>
    </dependency>
    <dependency>
      <groupId>io.takt</groupId>
      <artifactId>scheduling-testkit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <directory>${example}/target/lint</directory>
    <sourceDirectory>${example}/src/main/java</sourceDirectory>
    <testSourceDirectory>${example}/src/test/java</testSourceDirectory>
  </build>
</project>
