package org.splinecheck.engine;

import java.util.List;

/**
 * The plugins that are used when the user names none. Bind another instance to change them.
 *
 * @param kernels for one covariate, the first of these that is present
 * @param additiveKernels the same for several covariates
 * @param tests the tests
 * @param optionalTests tests that are added wherever they apply
 * @param nullMethod the null method
 * @param nullModels the first of these that is present and accepts the model
 * @param pairKernels for a pair of covariates in a scan, the first of these that is present
 * @param levelKernels the same for a covariate within the levels of a factor
 */
public record Defaults(
    List<String> kernels,
    List<String> additiveKernels,
    List<String> tests,
    List<String> optionalTests,
    String nullMethod,
    List<String> nullModels,
    List<String> pairKernels,
    List<String> levelKernels) {

  /** Creates defaults with the standard kernels for pairs and for levels. */
  public Defaults(
      List<String> kernels,
      List<String> additiveKernels,
      List<String> tests,
      List<String> optionalTests,
      String nullMethod,
      List<String> nullModels) {
    this(
        kernels,
        additiveKernels,
        tests,
        optionalTests,
        nullMethod,
        nullModels,
        List.of("interaction"),
        List.of("by-level"));
  }

  /** The defaults of the command line. */
  public static final Defaults STANDARD =
      new Defaults(
          List.of("polynomial", "pspline"),
          List.of("pspline", "thin-plate"),
          List.of("omnibus", "lmp", "gml", "gcv"),
          List.of("pure-error"),
          "auto",
          List.of("linear", "taylor"));
}
