/** The command line. */
module org.splinecheck.cli {
  requires org.splinecheck.engine;
  requires org.splinecheck.io;
  requires de.siegmar.fastcsv;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires info.picocli;
  requires me.tongfei.progressbar;
  requires org.yaml.snakeyaml;

  opens org.splinecheck.cli.power to
      info.picocli;
  opens org.splinecheck.cli to
      info.picocli;
}
