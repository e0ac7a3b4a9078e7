<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.torsio</groupId>
    <artifactId>torsio</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>selection-contract</artifactId>
  <description>A JUnit 5 test that any family and its method must pass.</description>

  <dependencies>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>catalog-model</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>selection-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>order-codes</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>i18n</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>
</project>
