/** The command line. */
module org.splinecheck.cli {
  requires org.splinecheck.report;
  requires com.google.common;
  requires info.picocli;
  requires me.tongfei.progressbar;

  opens org.splinecheck.cli to
      info.picocli;
}
