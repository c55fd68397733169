package dev.fluxcheck.internal.show.words;

import java.util.List;

/**
 * Every reason that a check can give, with its words. A fact is put in by its number, perhaps with
 * a style after a colon; {@link Reason} lists the styles.
 */
public enum Why {
  /** What a part of the engine says, in words that the public API also gives. */
  TOLD("{0}"),

  // Answers
  CASE_NEEDS_MORE("the case needs more memory than there is"),
  CASE_USED_UP("the case used up its {0}"),

  // AtPoint
  LOCAL_FIT_GIVES("a local fit gives this value{0}"),
  FIT_USES_UP("the fit uses up every sample, so its error cannot be estimated; add a few more"),
  POINTS_CANNOT_DETERMINE(
      "the points cannot determine {0}: they do not vary independently along every axis"),
  POINT_LIES_HOLE(
      "the point lies in a hole in the data, or beyond their edge; there are no samples around it"),
  POINT_LIES_MASKED(
      "the point lies in a masked area: the nearest sample is flagged, or has no value"),
  POINT_LIES_OUTSIDE("the point lies outside the samples, whose {0} runs from {1} to {2}"),
  ALONG_TOO_FEW("; along {0} there are too few levels to show a cubic term"),
  IF_FIELD_SMOOTH(", if the field is smooth between the samples{0}"),

  // ClaimCheck
  RIGHT_AT_POINT("the claim is right at the point, but not as a formula on the whole block: {0}"),
  THE_FORM_IS("{the form} is"),
  FORM_CLAIM("{the form} and the claim are"),
  WHEREVER_DEFINED_NO(", wherever {0} defined and on no seam"),
  FOR_CONSTANTS(", for {0:constants}"),
  BOTH("{0}{1}"),
  POINTS_OUT_TO(" out to {0}"),
  SAMPLED_POINTS("{0} sampled points{1}"),
  CLAIM_WITHIN_TOLERANCE(
      "the claim is within the tolerance at {0}{1}; it is off by up to {2:brief} of the values"),
  CLAIM_RIGHT_EVERY("the claim is right at {0}, on every branch{1}; algebra gave no proof"),
  CLAIM_SYMJA_DERIVATIVE("the claim is Symja's derivative, by algebra{0}"),
  NO_POINT_REFUTES("no point refutes the claim, but {0}"),
  DEFINED_AT_TOO_FEW(
      "{the form} is defined at too few points of {0}; give a block inside its domain"),
  TOLERANCE_JUDGED_POINTS("a tolerance is judged at points"),
  ALGEBRA_DID_NOT("algebra did not reduce the difference to 0"),

  // CodeClaim
  COMPONENT_CODE_GIVES("at {0} the {1} component is {2} ± {3:brief}, but the code gives {4}"),
  DERIVATIVE_COULD_MEASURED("the derivative could be measured at only {0} points of {1}"),
  DERIVATIVE_RIGHT_SAMPLED("the derivative is right at {0} sampled points"),

  // Comparison
  SYMJA_DERIVATIVE_NO("Symja's derivative has no value at {0:6}, where {the form} is smooth"),
  ALGEBRA_GAVE_NO("algebra gave no proof where {0}, and no point there could be compared"),
  FORMULAS_HAVE_MORE("the formulas have more branches than could be followed"),
  CANNOT_TOLD_BRANCH(
      "at {0:6} it cannot be told which branch is taken, or whether the formulas are defined"),
  TOO_FEW_POINTS("too few points could be compared closely enough to show a slight difference"),

  // ComplexCheck
  BOTH_PARTS("for the real and the imaginary part, {0}"),
  EACH_PART("for the real part, {0}; for the imaginary part, {1}"),
  REAL_PART("for the real part, {0}"),
  IMAGINARY_PART("for the imaginary part, {0}"),

  // Conjunction
  PARTS_HOLDS("each of the {0} parts holds: {1}"),
  FOR_CONJUNCTION("for {0}, {1}"),

  // WholeNumbers
  WITH_WHOLE("for {0}: {1}"),
  WHOLE_VALUES_HOLD("it holds for {0} = {1}; no other whole number was tried"),
  WHOLE_VALUES_PROVED("it is proved for {0} = {1}; no other whole number was tried"),

  // Residual
  SIDES_DIFFER_AT("at ({0}) = {1}{2}, {3}the left side is {4:6} and the right side is {5:6}"),
  IN_COMPONENT("in the {0} component, "),
  RESIDUAL_THERE("{0}; the residual there is {1:6}{2:also}"),
  RESIDUAL_FORMULA("{0}; the residual is {1}, and there {2:6}{3:also}"),
  TERM_OF_SIDE("term {0} of {1}"),
  LEFT_SIDE("the left side"),
  RIGHT_SIDE("the right side"),
  TERM_HAS_WRONG_SIGN("{0} seems to have the wrong sign"),
  TERM_TOO_MANY("it seems to hold without {0}"),
  TERM_LACKS_FACTOR("{0} seems to lack the factor {1}"),
  TERM_LACKS_SOME_FACTOR("{0} seems to lack a factor that is the same throughout space"),

  // ContinuityCheck
  ONLY_SOME_FACES("only some faces can be tried at a seam"),

  // DataClaim
  DATA_GIVE_CLAIM("at {0:6} the data give {1} ± {2:brief}, and the claim {3}"),
  SAMPLES_OFF_MORE("{0} of {1} samples are off by more than their error; "),
  DATA_AGREE_CLAIM(
      "the data agree with the claim at {0:#sample}, within a median error of {1:brief}; a smaller departure would not show"),
  MORE_NOISE_EXPLAINS("{0}that is more than noise explains, but not enough to be sure:  {1}"),
  BLOCK(" in the block"),
  NO_SAMPLE_BOTH("there is no sample{0} at which both the data and the claim give a value"),
  DATA_TOO_NOISY(
      "the data are too noisy to tell: their median error is {0:brief}, and the claim's median size only {1:brief}"),

  // DataOperator
  FIELD_CROSSES(
      "the field crosses the samples, and its slope across them is unknown; for the divergence within them, choose --components {0}"),
  ANGLES_IN_DEGREES("{0}; in the claim, lon and lat are in degrees, as in sin(lat*pi/180)"),
  SAMPLES_HAVE_ANSWER("{0} of {1} samples have an answer, with a median error of {2:brief}{3}"),
  SAMPLES_TOO_FEW(
      "the samples are too few, or lie too nearly on a line or a surface, to give the {0} anywhere"),

  // DataStokes
  TWO_SIDES_AGREE("the two sides agree within their errors"),
  TWO_SIDES_DIFFER("the two sides differ by {0:brief}, so the field is not smooth in the block"),
  BLOCK_HOLDS_HOLE("the block holds a hole or a masked area, so only its boundary has a value"),
  BLOCK_BOUNDARY_RUNS(
      "the block's boundary runs through a hole or a masked area, or the samples are too few"),
  BLOCK_CORNER("at the block's corner {0:6}, {1}"),

  // Dataset
  NOTHING_KNOWN_BETWEEN("nothing is known between measured values"),

  // DerivativeCheck
  ALGORITHM_AGREES_SYMJA("Algorithm 2 agrees with {Symja's dω} within the truncation of its step"),
  STEP_DOES_NOT(
      "the step {0} does not suit {the form} there: Algorithm 2 is {1:brief} from {Symja's dω}"),
  FORM_DIFFERENTIABLE_ALL(
      "{the form} is differentiable there all the same, so its slopes give {Dω}"),
  ALL_FAMILIES_SHRINKING("all {0} families of shrinking blocks give the same value of {Dω}"),
  SAMPLES_AGREES_SYMJA("{Dω} from samples agrees with {Symja's dω} within the error estimate"),
  SAMPLES_DIFFERS_SYMJA(
      "{Dω} from samples differs from {Symja's dω} by {0:brief}, against an error estimate of {1:brief}"),
  FORM_NOT_DERIVABLE("{no derivative} there: {0}"),
  WHERE_ALGORITHM_NEED("{0}, where Algorithm 2 need not converge to {Dω}"),
  POINT_BESIDE_SEAM("the point is beside a seam, but nearer to it than a double can tell"),
  FORM_NO_FINITE("{the form} has no finite value at {0}"),
  EVERY_FORM_ZERO("every {0}-form in R^{1} is zero"),
  STENCIL_ERROR_ONLY("the stencil's error is only estimated"),
  FORM_COULD_NOT(
      "{the form} could not be shown differentiable there, so only some families of blocks were tried"),
  THE_FORM("{ω}"),
  THE_PULLBACK("{pullback}"),
  BECAUSE("{0}, because {1}"),

  // Doubting
  FAILS_READ_WOULD("it fails as it was read, but would hold if {0}. As read, {1}"),

  // FamiliesCheck
  FLUX_DENSITY_DOES("the flux density of {0} does not settle"),
  FLUX_DENSITIES_ALL("the flux densities of all the families tend to one limit"),

  // FieldAtPoint
  POINT_SEAM_WHERE("the point is on a seam, where a second derivative is not judged"),
  POINT_AXIS_WHERE("the point is on the axis, where these coordinates have no frame"),

  // Hypotheses
  SAMPLING_COULD_NOT("{0}; sampling could not tell which hypothesis breaks"),
  YET_NO_HYPOTHESIS("{0}, yet no hypothesis was found to break"),
  NOT_DERIVABLE_INSIDE("{0} is not derivable inside the block: {1}"),
  NOT_FLUX_CONTINUOUS("{0} is not flux-continuous: {1}"),

  // IdentityCheck
  POINTS_AGREE("{0:#point} agree"),
  ALSO_BY_DIFFERENCES(", {0} of them with the numerical D too"),
  EXAMPLES_AGREE("{0:#example} agree{1}"),
  EVERY_DEGREE(", for every degree"),
  DEGREES_MAKES_SENSE(", for the degrees at which it makes sense"),
  NO_SEAM(" and on no seam"),
  WHEREVER_BOTH_SIDES(", wherever both sides are defined{0}"),
  SCOPE_OF_IDENTITY("{0}{1}{2}{3}{4}"),

  DIFFER(", which differ at {0}"),
  TWO_NUMBERS("the left side is {2} and the right side is {3}"),
  NUMBERS_EQUAL("the two numbers are equal, by algebra"),
  NUMBERS_AGREE("the two numbers agree to every digit that was tried, but algebra gave no proof"),
  RESIDUAL("{0}; the residual is {1:6}{2:also}"),
  LEFT_SIDE_RIGHT("in ({0}){1}, the left side is {2} and the right side is {3}{4}"),
  NO_COUNTEREXAMPLE_FOUND("no counterexample was found {0}; {1}, but algebra gave no proof"),
  PROVED_ALGEBRA("proved by algebra {0}; {1}"),
  BOTH_SIDES_DEFINED(
      "both sides were defined in too few of the tries; give a block inside their domain"),
  NO_EXAMPLE_REFUTES("no example refutes the equation, but {0}"),
  READS_WANT_DIMENSIONS(
      "it reads 0 = 0 {0}, for want of dimensions: a form of a higher degree than the dimension is 0; give more coordinates"),
  SIDE_NOT_DEFINED("a side is not defined at this point, or differentiates across a seam"),
  SIDES_AGREE_THESE("the sides agree for these formulas at this point"),
  ALGEBRA_DID_NOT_REDUCE("algebra did not reduce the difference of the sides to 0"),
  IN_DIMENSION("in dimension {0}"),
  IN_DIMENSIONS("in dimensions {0}"),
  ON(", on {0}"),
  OUT_TO(", out to {0}"),

  // IntegralCheck
  POLYNOMIAL_INTEGRATED_EXACTLY("the polynomial was integrated exactly"),
  INTEGRAL_BEYOND_RANGE("the integral is beyond the range of doubles"),
  INTEGRAL_EXISTS_LIES("the integral exists, and lies within the error bound"),
  CONDITIONALLY("{0}; the integral converges only conditionally, as a limit over growing ranges"),
  CLAIM_BY_ANTIDERIVATIVES(
      "the claim is the integral for {0:constants}, by antiderivatives; enclosures agree at {1:#choice} of the constants"),
  FORMULA_FOUND("the integral is {0}, {2} {1:constants}"),
  BY_ANTIDERIVATIVES("as enclosures bear out and antiderivatives prove for"),
  FORMULA_NOT_BORNE_OUT(
      "algebra found a formula that enclosures do not bear out, so give the constants values; {0}"),
  FORMULA_TRIED("at each choice of the constants that makes a region, tried for"),
  QUADRATURE_CONVERGED("the quadrature converged"),
  INTEGRAND_COULD_NOT("the integrand could not be shown to be defined throughout"),

  // IntegralClaim
  NOT_DEFINED("is not defined"),
  OFF("is off by {0:brief}"),
  GIVES("gives {0}"),
  CLAIM_INTEGRAL_CONSTANTS(
      "the claim is the integral at {0:#choice} of the constants, tried for {1:constants}"),
  CLAIM_INTEGRAL_CHOICE(
      "the claim is the integral at each choice of the constants that was tried, but they may move a seam or a pole through the region; give them narrower ranges"),
  TOO_FEW_VALUES("too few values of the constants make a region"),
  DIGITS("its digits"),
  TOLERANCE("the tolerance"),
  ERROR("its error"),
  CLAIM_INTEGRAL_WITHIN("the claim is the integral, within {0}"),
  CLAIM_TOO_NEAR("the claim is too near the edge of the error estimate to judge{0}"),
  INTEGRAL_WHERE_CLAIM("the integral is {0}{1}, where the claim {2}"),
  INTEGRAL_ONLY_ESTIMATED("the integral was only estimated"),
  ONLY_SOME_VALUES("only some values of the constants can be tried"),
  WITH_VALUES("{0:with}"),

  // Jets
  BRANCHES_TOO_MANY("it has branches, and too many components to follow them"),
  SIDES_DIFFER_NEAR("the sides differ near {0}, at a point that no decimal spells"),

  // MeanValueCheck
  NO_POINT_EQUAL("no point with Dω equal to the mean flux was found, and none could be ruled out"),
  COULD_NOT_CONFIRMED("Dω could not be confirmed at {0:8}"),
  WHERE_EQUALS_MEAN("{0} ξ = {1:8}, where Dω equals the mean flux"),
  BLOCK_NO_MEAN("the block has no mean flux: {0}"),
  NOWHERE_MEAN_FLUX("Dω is nowhere the mean flux {0:6}"),

  // PotentialCheck
  THE_DERIVATIVE("{dω}"),

  NO_POTENTIAL_SINCE("there is no {potential}, since {0} is not 0: {1}"),
  NO_POTENTIAL_SINCE_INTEGRAL(
      "there is no {potential}, since the integral over {0} is {1}{2:with}, and over a cycle it would be 0"),
  SINCE_FORM_CLOSED(", since {closed} and is continuous"),
  CONFIRMED(" was confirmed"),
  AGREES_SAMPLED_POINTS(" agrees at sampled points"),
  AND_ITS(", and its {0}{1}"),
  POTENTIAL("a potential is {0}{1}{2}{3}"),
  FORM_CLOSED_NO(
      "{closed} and no cycle that was tried has a period, but no potential was found that is right across its seams; try a block that keeps off them"),
  NO_PATH_BETWEEN("{0}; but no path between the two points was found that keeps off the poles"),
  RISE("{0}; but for its rise, {1}"),

  // Question
  CHECK_RESTS_SAMPLES("this check rests on samples"),

  // Refutation
  VALUE_AT("{0} is {1}{2} at {3}{4:with}"),
  COMPONENT("the {0} component"),
  IS_OFF_BY("is off by {0}"),
  WHICH_IS(", which is {0}"),
  WHERE_CLAIM("{0}, where the claim {1}{2:also}"),
  AGREES_DIGITS_ROUNDED(
      "{0}; it agrees to {1} digits, as with a rounded constant, and --tolerance 1e-{2} accepts that"),

  // Result
  NOT_PROVED_SINCE("not proved, since {0}; by samples it {1}: {2}"),

  // SchemeCheck
  CASE_ABOUT_YOUR("this case is about your own code; name it with --exec"),

  // Slips
  CLAIM_CARTESIAN_FORMULA("the claim is the Cartesian formula, with the scale factors missing"),
  SCALE_FACTOR_MISSING("the scale factor {0} is missing"),
  DIVISION_SCALE_FACTOR("a division by the scale factor {0} is missing"),
  CLAIM_COMPONENT_INSTEAD("the claim is the {0} component instead"),
  MISSING(" is missing"),
  WRONG_SIGN(" has the wrong sign"),
  TERM("the term {0}{1}"),
  CLAIM_OFF_CONSTANT("the claim is off by the constant factor {0:9}"),
  CLAIM_WRONG_SIGN("the claim has the wrong sign"),

  // StokesCheck
  DIFFER_BY("{sides} differ by {0:6}"),
  SAME_RATIONAL_NUMBER("{sides} are the same rational number"),
  SINGULAR_MANY_VALUED(
      "{0}; {ω} is singular or many-valued somewhere in the region, as on the axis or where the angle closes"),
  BECAUSE_NOT_CONTINUOUS(
      "{0}, because {ω} is not continuous at {1:6}, which is no part of the boundary"),
  BOUND("bound"),
  ESTIMATE("estimate"),
  AGREE_WITHIN_ERROR("{sides} agree within the error {0}"),
  INSIDE("inside, {0}"),
  ONLY_AS_A_LIMIT(
      "the integral of {dω} exists only as a limit of waves that cancel, and the theorem assumes more"),
  FOR_DERIVATIVE("for {dω}, {0}"),
  BOUNDARY("on the boundary, {0}"),
  NOT_INTEGRABLE_THEOREM("{dω} is not integrable, which the theorem assumes: {0}"),
  NOT_INTEGRABLE_OVER("{ω} is not integrable over the boundary: {0}"),
  NOT_SMOOTH_REGION(
      "{0}; {ω} is not smooth on the region, though sampling could not tell which hypothesis breaks"),
  FACE_WHERE_NO("; on a face where {ω} has no value, its limit from inside is used"),
  PART("for the part {0}, {1}"),
  JUMP_TOO_SMALL("{sides} agree, but {ω} has a jump that is too small to show in them"),
  INTEGRAND_COULD_NOT_SHOWN("an integrand could not be shown to be defined throughout"),

  // Theorems
  BY_THEOREM("{0}: {1}{2:also}"),
  PART_REGION_ORIENTED(
      "part of the region is oriented against the axes and counts negatively, so check the limits and their order"),
  REGION_ORIENTED_AGAINST(
      "the region is oriented against the axes, so both sides have the opposite sign to those of the same region oriented with them");

  final String words;

  Why(String words) {
    this.words = words;
  }

  public Reason of(Object... facts) {
    return new Reason(this, List.of(facts), Wording.FORMS);
  }
}
