<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.torsio</groupId>
    <artifactId>torsio</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>families-ktr</artifactId>
  <description>KTR's TOOLFLEX and RADEX-NC couplings, as data.</description>

  <properties>
    <module.name>io.torsio.families.ktr</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>selection-contract</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
