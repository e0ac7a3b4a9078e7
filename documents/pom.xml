<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.torsio</groupId>
    <artifactId>torsio</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>documents</artifactId>
  <description>What users bring and get: tables, recordings, drawings and the calculation sheet.</description>
  <packaging>pom</packaging>

  <modules>
    <module>tables</module>
    <module>batch</module>
    <module>recordings</module>
    <module>drawings</module>
    <module>sheets</module>
    <module>machines</module>
    <module>text</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- What the modules' tests share lies beside this file. -->
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../src/test/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
