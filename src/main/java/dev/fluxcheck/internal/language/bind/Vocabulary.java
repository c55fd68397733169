package dev.fluxcheck.internal.language.bind;

import dev.fluxcheck.internal.language.syntax.Functions;
import dev.fluxcheck.internal.language.syntax.Label;
import dev.fluxcheck.internal.language.syntax.Names;
import dev.fluxcheck.internal.language.syntax.Span;
import dev.fluxcheck.internal.language.syntax.Spellings;
import dev.fluxcheck.internal.language.syntax.Syntax;
import dev.fluxcheck.internal.language.syntax.Syntax.Mark;
import dev.fluxcheck.internal.language.syntax.Syntax.Numeral;
import dev.fluxcheck.internal.language.syntax.Syntax.Row;
import dev.fluxcheck.internal.language.syntax.Syntax.Word;
import dev.fluxcheck.internal.support.Suggestions;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known of the names of one problem before its words are cut up. */
public final class Vocabulary {
  private static final Set<String> SPACE = Set.of("x", "y", "z");

  /** What a name was declared as, or found to be. */
  public enum Role {
    CONSTANT,
    /** A coordinate or a parameter. */
    VARIABLE,
    /** An unknown function. */
    FUNCTION,
    FORM,
    VECTOR,
    TENSOR,
    MAP,
    DEFINED,
    IMAGINARY,
    /** A letter with a subscript that is a special function. */
    SPECIAL,
    /** Letters that are one name, as kx is in kx*x. */
    WHOLE
  }

  /** A formula under a name, with any parameters. */
  record Definition(List<String> parameters, Term body) {}

  private final Map<String, Role> roles = new HashMap<>();
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Set<String> lone = new HashSet<>();
  private final Set<Guess> flipped;
  private final Map<Guess, String> guesses = new EnumMap<>(Guess.class);
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Integer> numbers = new TreeSet<>();
  private boolean closed;
  private boolean complex;
  private boolean field;
  private boolean inSpace;
  private boolean boldAxes;
  private boolean equation;
  private boolean undefined;

  /** For each of some guesses, it takes the other reading. */
  public Vocabulary(Set<Guess> flipped) {
    this.flipped = flipped;
  }

  public void declare(Collection<String> names, Role role) {
    names.forEach(name -> roles.putIfAbsent(Names.plain(name), role));
  }

  /** No other name can have a differential. */
  public void close(Collection<String> coordinates) {
    declare(coordinates, Role.VARIABLE);
    closed = true;
  }

  /** Prefixes need no brackets, as in d a; elsewhere d and delta may be constants. */
  public void takeOperators() {
    equation = true;
  }

  /** A letter on coordinates, as in f(x, y), is an undefined function. */
  public void takeUndefined() {
    undefined = true;
  }

  /**
   * Notes the letters that stand alone in a text, and what else bears on the words of all texts.
   */
  public void survey(Syntax text) {
    // A subscript, or an unusual letter before a bracket, counts for nothing; so sni(x) stays a
    // mistake.
    Set<Syntax> attached = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Syntax node : text.all()) {
      if (node instanceof Numeral number && number.isWhole() && number.digits().length() <= 3) {
        numbers.add(Integer.parseInt(number.digits()));
      }
      if (node instanceof Word word) {
        inSpace =
            inSpace
                || (!Functions.isFunction(word.letters())
                    && Stream.of("x", "y", "z").anyMatch(word.letters()::contains));
        boldAxes |= word.mark() == Mark.VEC && (word.isWord("y") || word.isWord("z"));
        String name =
            word.letters().length() == 2 && word.letters().startsWith("d")
                ? word.letters().substring(1)
                : word.letters();
        if (name.length() == 1
            && word.index() == null
            && !word.isMarked()
            && !"deEH".contains(name)
            && (!attached.contains(word) || word.letters().length() == 2)) {
          lone.add(name);
        }
        word.parts().forEach(index -> attached.addAll(index.all()));
      } else if (node instanceof Row row) {
        for (int i = 0; i < row.parts().size(); i++) {
          waveNumber(row.parts(), i);
          if (i > 0 && row.parts().get(i) instanceof Syntax.Group group && group.isPlain()) {
            attached.add(row.parts().get(i - 1));
          }
        }
      }
    }
  }

  /** Nobody writes k x² as kx*x. */
  private void waveNumber(List<Syntax> pieces, int at) {
    if (!(pieces.get(at) instanceof Word word)
        || word.letters().length() != 2
        || word.whole()
        || word.index() != null
        || word.mark() != Mark.NONE
        || Functions.isFunction(word.letters())
        || word.isWord("pi")
        || Spellings.isGreek(word.letters())) {
      return;
    }
    String first = word.letters().substring(0, 1);
    String last = word.letters().substring(1);
    boolean beside =
        IntStream.of(-1, 1)
            .anyMatch(
                step -> {
                  int next = isTimes(pieces, at + step) ? at + 2 * step : at + step;
                  return next >= 0
                      && next < pieces.size()
                      && pieces.get(next).isWord(last)
                      && !((Word) pieces.get(next)).isMarked()
                      && isFactor(pieces, next);
                });
    if (beside
        && isFactor(pieces, at)
        && !first.equals("d")
        && !isVariable(first)
        && !roles.containsKey(first)
        && !"eijk".contains(last)
        && !(word.letters().equals("uv") || word.letters().equals("st"))) {
      roles.putIfAbsent(word.letters(), Role.WHOLE);
      notes.add(word.letters() + " is read as one name");
    }
  }

  private static boolean isTimes(List<Syntax> pieces, int at) {
    return at >= 0
        && at < pieces.size()
        && (pieces.get(at).isSign("*") || pieces.get(at).isSign("·"));
  }

  /** Whether a piece is no argument, divisor, base or exponent. */
  private static boolean isFactor(List<Syntax> pieces, int at) {
    Syntax before = pieces.get(Math.max(0, at - 1));
    Syntax after = pieces.get(Math.min(pieces.size() - 1, at + 1));
    return Stream.of("/", "^", "**").noneMatch(before::isSign)
        && !after.isSign("^")
        && !after.isSign("**")
        && !(before instanceof Word word
            && (word.isWord("d") || Functions.isFunction(word.letters())));
  }

  /** Gives a name to a formula, for the texts and the definitions that follow. */
  public void define(Label label, Syntax formula, Span place) {
    String name = label.name() + label.index();
    if (label.derived()
        || label.arguments().contains("")
        || Set.copyOf(label.arguments()).size() < label.arguments().size()) {
      throw place.error("a definition is written like u = k x, or g(s) = exp(-s^2)");
    }
    if ((roles.containsKey(name) && roles.get(name) != Role.WHOLE)
        || SPACE.contains(name)
        || name.equals("pi")
        || (Functions.isFunction(name) && !name.equals("H"))) {
      throw place.error(Suggestions.quote(name) + " already has a meaning");
    }
    List<String> added =
        label.arguments().stream().filter(each -> !roles.containsKey(each)).toList();
    Map<String, Definition> outer = new HashMap<>(definitions);
    declare(added, Role.VARIABLE);
    label.arguments().forEach(definitions::remove);
    Term body = Units.any(formula, this, false);
    added.forEach(roles::remove);
    definitions.putAll(outer);
    definitions.put(name, new Definition(label.arguments(), body));
    roles.put(name, Role.DEFINED);
    if (definitions.values().stream()
        .anyMatch(each -> each.body.mentions(name) && !each.parameters.contains(name))) {
      throw place.error(Suggestions.quote(name) + " is used before it is defined");
    }
  }

  /** Lets the texts that follow use a formula's label for it, unless that means something else. */
  public void name(Label label, Term formula) {
    String name = label.name() + label.index();
    if (!label.derived()
        && !knows(name)
        && !SPACE.contains(name)
        && !Set.of("r", "d", "e").contains(name)
        && !formula.mentions(name)) {
      definitions.put(name, new Definition(List.of(), formula));
      roles.put(name, Role.DEFINED);
    }
  }

  public boolean has(String name, Role role) {
    return roles.get(name) == role;
  }

  /** Whether a name has a role already. */
  public boolean knows(String name) {
    return roles.containsKey(name);
  }

  boolean isUnknown(String name) {
    return has(name, Role.FUNCTION)
        || has(name, Role.FORM)
        || has(name, Role.VECTOR)
        || has(name, Role.TENSOR)
        || has(name, Role.MAP);
  }

  @Nullable Definition definition(String name) {
    return definitions.get(name);
  }

  /** Whether a name is a variable for certain. */
  boolean isVariable(String name) {
    return has(name, Role.VARIABLE)
        || (!knows(name) && (SPACE.contains(name) || (!inSpace && !closed && lone.contains(name))));
  }

  /** Whether a name is of the kind that variables have, or stands alone somewhere. */
  public boolean isLikely(String name) {
    return knows(name) ? has(name, Role.VARIABLE) : lone.contains(name) || isUsual(name);
  }

  static boolean isUsual(String name) {
    String stem = Names.stem(name);
    char first = name.charAt(0);
    return stem.length() > 1
        ? Spellings.isGreek(name) && Character.isLowerCase(first)
        : (name.length() == 1 ? first >= 'r' : first >= 'a' && first != 'd' && name.length() <= 3);
  }

  /** Whether a d before a name, apart from it, makes a differential. */
  boolean mayVary(String name) {
    return closed
        ? has(name, Role.VARIABLE)
        : isLikely(name)
            && (!field || isVariable(name) || Set.of("r", "rho", "theta", "phi").contains(name));
  }

  /** A field has no differentials, so q d a is a product. */
  public void takeField() {
    field = true;
  }

  /** Whether a name stands anywhere without a bracket right after it. */
  boolean isLone(String name) {
    return lone.contains(name);
  }

  boolean hasBoldAxes() {
    return boldAxes;
  }

  public boolean takesOperators() {
    return equation;
  }

  boolean takesUndefined() {
    return undefined;
  }

  /**
   * Notes that a guess is made, with a remark for the reader, and says whether the other reading is
   * wanted.
   */
  public boolean guess(Guess guess, String remark) {
    guesses.putIfAbsent(guess, remark);
    return flipped.contains(guess);
  }

  public Set<Guess> guesses() {
    return guesses.keySet();
  }

  public void note(String remark) {
    notes.add(remark);
  }

  /** What a reader should know of how the names were taken. */
  public List<String> notes() {
    return Stream.concat(guesses.values().stream(), notes.stream())
        .filter(remark -> !remark.isEmpty())
        .toList();
  }

  void meetImaginary() {
    complex = true;
  }

  /** Whether the imaginary unit has been met. */
  public boolean isComplex() {
    return complex;
  }

  /** The small whole numbers that were typed. */
  public List<Integer> numbers() {
    return List.copyOf(numbers);
  }
}
