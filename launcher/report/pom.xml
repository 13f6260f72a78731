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

  <artifactId>splinecheck-report</artifactId>
  <description>A result in words and pictures: text and HTML.</description>

  <dependencies>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-io</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-kernel-polynomial</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-kernel-pspline</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-tests-plugins</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-nulldist-plugins</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
