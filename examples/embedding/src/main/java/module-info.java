module org.example.embedding {
  requires org.splinecheck.report;
}
