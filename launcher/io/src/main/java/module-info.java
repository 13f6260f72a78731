/** Tables, pipelines and studies in; JSON and CSV out. */
@SuppressWarnings("module") // The modules that are named below are built after this one.
module org.splinecheck.io {
  requires transitive org.splinecheck.engine;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires org.yaml.snakeyaml;

  exports org.splinecheck.io;

  // These are no API, and may change in any release.
  exports org.splinecheck.io.client to
      org.splinecheck.cli;
  exports org.splinecheck.io.console to
      org.splinecheck.cli,
      org.splinecheck.spark;
  exports org.splinecheck.io.distributed to
      org.splinecheck.spark;
  exports org.splinecheck.io.input.options to
      org.splinecheck.spark;
  exports org.splinecheck.io.input.pieces to
      org.splinecheck.spark;
  exports org.splinecheck.io.output to
      org.splinecheck.report;
}
