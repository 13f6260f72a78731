/** A result in words and pictures: text and HTML. */
module org.splinecheck.report {
  requires transitive org.splinecheck.io;
  requires com.google.common;

  exports org.splinecheck.report;
}
