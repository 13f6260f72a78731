/** A result in words and pictures: text and HTML. */
@SuppressWarnings("module") // The module that is named below is built after this one.
module org.splinecheck.report {
  requires transitive org.splinecheck.io;
  requires com.google.common;
  requires hipparchus.core;
  requires java.xml;

  exports org.splinecheck.report;

  // This is no API, and may change in any release.
  exports org.splinecheck.report.picture to
      org.splinecheck.cli;
}
