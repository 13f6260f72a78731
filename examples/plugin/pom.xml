<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>band</artifactId>
  <version>1.0</version>
  <description>A splinecheck plugin: a test with its own weights on the spectrum.</description>

  <properties>
    <splinecheck.version>1.1.0</splinecheck.version>
    <maven.compiler.release>17</maven.compiler.release>
    <surefire.useModulePath>false</surefire.useModulePath>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-api</artifactId>
      <version>${splinecheck.version}</version>
      <scope>provided</scope>
    </dependency>

    <!-- For the plugin's own tests only. -->
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-engine</artifactId>
      <version>${splinecheck.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-kernel-polynomial</artifactId>
      <version>${splinecheck.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-kernel-pspline</artifactId>
      <version>${splinecheck.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-nulldist-plugins</artifactId>
      <version>${splinecheck.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
