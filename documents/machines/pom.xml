<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.torsio</groupId>
    <artifactId>documents</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>documents-machines</artifactId>
  <description>A machine's dossier, and checking saved sheets and results again.</description>

  <properties>
    <module.name>io.torsio.documents.machine</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>app-files</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>app-services</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>catalog-model</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>documents-drawings</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>i18n</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>selection-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>documents-batch</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>documents-sheets</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>documents-tables</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.inject</groupId>
      <artifactId>jakarta.inject-api</artifactId>
    </dependency>
  </dependencies>
</project>
