<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.torsio</groupId>
    <artifactId>torsio</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>motor-catalog</artifactId>
  <description>Motors as data, and reading their type numbers.</description>

  <dependencies>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>catalog-model</artifactId>
    </dependency>
    <!-- Only MotorAxis needs it. -->
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>selection-core</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>pit</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
