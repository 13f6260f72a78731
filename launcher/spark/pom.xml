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

  <artifactId>splinecheck-spark</artifactId>
  <description>Grouped analyses and studies on Apache Spark.</description>

  <properties>
    <spark.version>4.3.0</spark.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-kernel-polynomial</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-kernel-pspline</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-tests-plugins</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-nulldist-plugins</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <!-- The tests take the command line's output as their reference. -->
    <dependency>
      <groupId>org.splinecheck</groupId>
      <artifactId>splinecheck-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- What spark-submit would open. The tests are too short to repay the C2 compiler. -->
          <argLine>
            -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx2g
            --add-opens=java.base/java.lang=ALL-UNNAMED
            --add-opens=java.base/java.lang.invoke=ALL-UNNAMED
            --add-opens=java.base/java.nio=ALL-UNNAMED
            --add-opens=java.base/java.util=ALL-UNNAMED
            --add-opens=java.base/sun.nio.ch=ALL-UNNAMED
            --add-opens=java.base/sun.util.calendar=ALL-UNNAMED
          </argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>localhost</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
        </configuration>
        <executions>
          <execution>
            <id>packaged-jar</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/*IT.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/splinecheck-spark-all.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <exclude>org.slf4j:*</exclude>
                </excludes>
              </artifactSet>
              <!-- Spark's own versions of these come first on its class path. Guice keeps its
                   name, which SplineCheck.create has in its signature. -->
              <relocations>
                <relocation>
                  <pattern>com.google.common.</pattern>
                  <shadedPattern>org.splinecheck.shaded.guava.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.thirdparty.</pattern>
                  <shadedPattern>org.splinecheck.shaded.thirdparty.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.</pattern>
                  <shadedPattern>org.splinecheck.shaded.fasterxml.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.codehaus.stax2.</pattern>
                  <shadedPattern>org.splinecheck.shaded.stax2.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.yaml.</pattern>
                  <shadedPattern>org.splinecheck.shaded.yaml.</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <!-- These would replace the XML parser of Spark and Hadoop. -->
                    <exclude>META-INF/services/javax.xml.*</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <!-- Several modules declare plugins of one kind, in files of one name. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.splinecheck.spark.Submit</mainClass>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
