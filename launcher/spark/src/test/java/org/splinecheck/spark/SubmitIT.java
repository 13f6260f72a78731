package org.splinecheck.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinecheck.spark.Fixtures.commandLine;
import static org.splinecheck.spark.Fixtures.parts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged jar through SparkSubmit, with Spark's own libraries, Kryo, and two executors in JVMs
 * of their own. {@code .ci/spark-test} fetches the installation.
 */
@EnabledIfSystemProperty(named = SubmitIT.HOME, matches = ".+")
@Tag("spark")
class SubmitIT {
  static final String HOME = "splinecheck.sparkHome";
  private static final String QUICK = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  @TempDir Path folder;

  @Test
  void aPipelineWithAPlugin() throws Exception {
    Path pipeline = Fixtures.pipeline(folder);

    String log = submit(0, "run", pipeline);

    assertThat(parts(folder.resolve("out")))
        .isEqualTo(Fixtures.withoutGroupedRows(commandLine("run", pipeline)));
    assertThat(log).contains("(executor 0)", "(executor 1)");
  }

  @Test
  void aStudy() throws Exception {
    Path study = Files.writeString(folder.resolve("study.yaml"), Fixtures.STUDY);

    submit(0, "power", study);

    assertThat(parts(folder.resolve("out"))).isEqualTo(commandLine("power", study));
  }

  @Test
  void aMistakeExitsWithTwoBeforeSparkStarts() throws Exception {
    Path pipeline = Files.writeString(folder.resolve("bad.yaml"), "data: a.csv\nmodle: y ~ x\n");

    assertThat(submit(2, "run", pipeline)).contains("line 2").doesNotContain("SparkContext");
  }

  private String submit(int status, String command, Path yaml)
      throws IOException, InterruptedException {
    Path home = Path.of(System.getProperty(HOME));
    List<String> words = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    words.addAll(List.of((JavaModuleOptions.defaultModuleOptions() + " " + QUICK).split(" ", -1)));
    words.addAll(List.of("-Xmx1g", "-cp", home + "/jars/*", "org.apache.spark.deploy.SparkSubmit"));
    words.addAll(List.of("--master", "local-cluster[2,1,1024]"));
    for (String setting :
        List.of(
            "driver.bindAddress=127.0.0.1",
            "driver.host=127.0.0.1",
            "ui.enabled=false",
            "master.rest.enabled=false",
            "serializer=org.apache.spark.serializer.KryoSerializer",
            "sql.files.maxPartitionBytes=6000",
            "cores.max=2",
            "scheduler.minRegisteredResourcesRatio=1",
            "executor.extraJavaOptions=" + QUICK)) {
      words.addAll(List.of("--conf", "spark." + setting));
    }
    Path jar = Path.of("target", "splinecheck-spark-all.jar").toAbsolutePath();
    words.addAll(List.of(Fixtures.words(jar, command, yaml, "--output=out", "--format=csv")));
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "localhost");
    Process process = builder.start();
    try {
      boolean ended = process.waitFor(15, TimeUnit.MINUTES);
      String text = Files.readString(log);
      assertThat(ended ? process.exitValue() : -1)
          .as(text.substring(Math.max(0, text.length() - 6000)))
          .isEqualTo(status);
      return text;
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
