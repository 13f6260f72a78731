<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.splinecheck</groupId>
    <artifactId>splinecheck</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>splinecheck-nulldist-plugins</artifactId>
  <description>The methods that turn a statistic into a p-value.</description>

  <properties>
    <javadoc.packages>all</javadoc.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
    </dependency>
  </dependencies>
</project>
