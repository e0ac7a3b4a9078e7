<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.torsio</groupId>
    <artifactId>documents</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>documents-sheets</artifactId>
  <description>The calculation sheet, written and read back.</description>

  <properties>
    <module.name>io.torsio.documents.sheet</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.torsio</groupId>
      <artifactId>documents-drawings</artifactId>
    </dependency>
    <dependency>
      <groupId>gg.jte</groupId>
      <artifactId>jte-runtime</artifactId>
      <version>3.2.5</version>
    </dependency>
    <dependency>
      <groupId>io.github.openhtmltopdf</groupId>
      <artifactId>openhtmltopdf-pdfbox</artifactId>
      <version>1.1.31</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.build.directory}/fonts/net/sf/jasperreports/fonts</directory>
        <targetPath>io/torsio/documents/sheet</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- Two of that jar's 21 faces, and their own licence. Nothing of JasperReports is taken. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>fonts</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>net.sf.jasperreports</groupId>
                  <artifactId>jasperreports-fonts</artifactId>
                  <version>7.1.1</version>
                </artifactItem>
              </artifactItems>
              <includes>**/DejaVuSansCondensed.ttf,**/DejaVuSansCondensed-Bold.ttf,**/dejavu/LICENSE</includes>
              <outputDirectory>${project.build.directory}/fonts</outputDirectory>
              <markersDirectory>${project.build.directory}/fonts</markersDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>gg.jte</groupId>
        <artifactId>jte-maven-plugin</artifactId>
        <configuration>
          <packageName>io.torsio.documents.sheet.templates</packageName>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
