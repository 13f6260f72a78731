<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.splinecheck</groupId>
    <artifactId>splinecheck</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>splinecheck-r</artifactId>
  <packaging>pom</packaging>
  <description>The R package, with the engine in it.</description>

  <properties>
    <archive>${project.basedir}/../cli/target/splinecheck-${project.version}.tar.gz</archive>
  </properties>

  <dependencies>
    <dependency>
      <!-- The engine is taken from its archive. -->
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-cli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>sh</executable>
              <arguments>
                <argument>build-package</argument>
                <argument>${archive}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
