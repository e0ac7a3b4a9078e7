<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.torsio</groupId>
    <artifactId>torsio</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>app-java</artifactId>
  <description>One call from Java: texts in, an answer with its JSON, PDF and STEP out.</description>

  <properties>
    <module.name>io.torsio.api</module.name>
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
      <artifactId>families-ktr</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>families-miki-pulley</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>sources</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
