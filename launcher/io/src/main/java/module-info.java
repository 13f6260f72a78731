/** Tables, pipelines and studies in; JSON and CSV out. */
module org.splinecheck.io {
  requires transitive org.splinecheck.engine;
  requires com.google.common;
  requires de.siegmar.fastcsv;
  requires org.dhatim.fastexcel.reader;

  exports org.splinecheck.io.input;
}
