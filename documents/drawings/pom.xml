<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.torsio</groupId>
    <artifactId>documents</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>documents-drawings</artifactId>
  <description>Sketches, bars and charts, as SVG; a coupling as STEP and DXF.</description>

  <properties>
    <module.name>io.torsio.documents.drawing</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>catalog-model</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>i18n</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>order-codes</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>selection-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>app-services</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.inject</groupId>
      <artifactId>jakarta.inject-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>families-ktr</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>families-miki-pulley</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
