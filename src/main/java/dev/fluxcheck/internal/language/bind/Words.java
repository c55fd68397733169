package dev.fluxcheck.internal.language.bind;

import dev.fluxcheck.internal.language.bind.Term.Kind;
import dev.fluxcheck.internal.language.bind.Vocabulary.Role;
import dev.fluxcheck.internal.language.syntax.Doubt;
import dev.fluxcheck.internal.language.syntax.Functions;
import dev.fluxcheck.internal.language.syntax.Names;
import dev.fluxcheck.internal.language.syntax.Span;
import dev.fluxcheck.internal.language.syntax.Span.Gap;
import dev.fluxcheck.internal.language.syntax.Specials;
import dev.fluxcheck.internal.language.syntax.Spellings;
import dev.fluxcheck.internal.language.syntax.Syntax;
import dev.fluxcheck.internal.language.syntax.Syntax.Mark;
import dev.fluxcheck.internal.language.syntax.Syntax.Numeral;
import dev.fluxcheck.internal.language.syntax.Syntax.Word;
import dev.fluxcheck.internal.support.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the words of a row as names, differentials, unit vectors, functions and operators. */
final class Words {
  private static final Set<String> INFINITIES = Set.of("inf", "oo", "infty", "infinity");
  private static final Set<String> AXES =
      Set.of("i", "j", "k", "x", "y", "z", "theta", "phi", "rho", "n", "N", "T");
  private static final Set<String> LISTS =
      Set.of("Matrix", "ImmutableMatrix", "ImmutableDenseMatrix", "array", "vector", "Vector");

  private final Vocabulary words;
  private final Units.Letters letters;
  private final Splitter splitter;
  private final List<Piece> pieces = new ArrayList<>();

  private Words(Vocabulary words, Units.Letters letters) {
    this.words = words;
    this.letters = letters;
    this.splitter = new Splitter(words, letters != Units.Letters.NONE);
  }

  /** The pieces, of which the last is the end. */
  static List<Piece> of(List<Syntax> row, Vocabulary words, Units.Letters letters) {
    Words reader = new Words(words, letters);
    Span last = row.get(row.size() - 1).span();
    Piece end =
        Piece.of(Piece.Sort.END, "", new Span(last.source(), last.end(), last.end(), Gap.NONE));
    for (int i = 0; i < row.size(); i++) {
      if (row.get(i) instanceof Word word) {
        reader.read(
            word,
            i + 1 < row.size() ? Piece.of(row.get(i + 1)) : end,
            i > 0 && row.get(i - 1) instanceof Numeral);
      } else {
        reader.pieces.add(Piece.of(row.get(i)));
      }
    }
    reader.pieces.add(end);
    return reader.joined();
  }

  private void add(Piece.Sort sort, String text, Span span) {
    pieces.add(Piece.of(sort, text, span));
  }

  private void read(Word word, Piece next, boolean afterNumber) {
    String text = word.letters();
    String operator =
        text.equals("delta") && words.takesOperators()
            ? "codifferential"
            : Functions.operator(text);
    Optional<String> joined =
        text.length() <= "div".length()
            ? Optional.empty()
            : Stream.of("grad", "curl", "div", "rot")
                .filter(name -> text.startsWith(name) && words.knows(text.substring(name.length())))
                .findFirst();
    if (word.mark() == Mark.VEC
        && word.index() == null
        && !words.knows(text)
        && (text.equals("d") || (text.equals("e") && next.isCaret()))) {
      add(Piece.Sort.NAME, text, word.span());
    } else if (word.isMarked()) {
      pieces.add(marked(word));
    } else if (word.index() != null) {
      indexed(word, word.index(), next);
    } else if (words.has(text, Role.SPECIAL)) {
      pieces.add(
          new Piece(
              Piece.Sort.FUNCTION,
              text.substring(0, 1),
              word.span(),
              new Numeral(text.substring(1), word.span()),
              null));
    } else if (words.knows(text)) {
      add(Piece.Sort.NAME, text, word.span());
    } else if (next.opens()
        && (Derivatives.isCall(text, next.items().size()) || isSpecial(word, next))
        && (next.touches()
            || text.length() > "gamma".length()
            || text.equals("diff")
            || word.mark() == Mark.UPRIGHT)) {
      add(Piece.Sort.FUNCTION, text, word.span());
    } else if (INFINITIES.contains(text.toLowerCase(Locale.ROOT))) {
      add(Piece.Sort.NAME, "inf", word.span());
    } else if (!operator.isEmpty()
        && !text.equals("d")
        && (Calculator.BRACKETED.contains(operator)
            ? next.opens()
            : words.takesOperators() || next.opens() || !Names.isSymbol(text))) {
      add(Piece.Sort.OPERATOR, operator, word.span());
    } else if (next.opens()
        && Set.of("integrate", "Integrate", "Integral", "NIntegrate").contains(text)) {
      add(Piece.Sort.FUNCTION, "Integral", word.span());
    } else if (joined.isPresent()) {
      add(Piece.Sort.OPERATOR, Functions.operator(joined.get()), word.span());
      add(Piece.Sort.NAME, text.substring(joined.get().length()), word.span());
    } else if (Spellings.isKeyword(text)
        || (next.opens() && LISTS.contains(text))
        || (Functions.isShort(text)
            && (word.whole() || word.mark() == Mark.UPRIGHT || next.touches()))) {
      add(
          text.equals("True") ? Piece.Sort.NAME : Piece.Sort.FUNCTION,
          LISTS.contains(text) ? "Matrix" : Functions.usual(text),
          word.span());
    } else if (word.mark() == Mark.UPRIGHT
        && afterNumber
        && word.span().isSpaced()
        && next.sort() == Piece.Sort.END
        && !text.startsWith("d")
        && !"eijkxyz".contains(text)) {
      throw word.span()
          .error(
              Doubt.MEASURE,
              "this looks like a unit of measure; leave it out, or declare it as a constant");
    } else {
      cut(
          word,
          word.whole()
              ? List.of(text)
              : splitter.split(
                  text, word.mark() == Mark.UPRIGHT, next.touches() && !next.opens("{")));
    }
  }

  /** The Greek letter γ before a bracket is most likely Lorentz's factor. */
  private static boolean isSpecial(Word word, Piece next) {
    return Specials.has(word.letters(), next.items().size())
        && !(word.whole() && word.letters().equals("gamma"));
  }

  private void cut(Word word, List<String> parts) {
    if (parts.isEmpty()) {
      List<String> known = new ArrayList<>(Functions.names());
      known.addAll(Functions.OPERATORS);
      throw word.span()
          .error(
              Doubt.CALL,
              "unknown name " + word.span().quoted() + Suggestions.hint(word.letters(), known));
    }
    // A number such as sqrt2 takes in nothing more.
    if (parts.size() == 2
        && Set.of("sqrt", "ln").contains(parts.get(0))
        && Character.isDigit(parts.get(1).charAt(0))) {
      pieces.add(
          Piece.of(
              Term.of(
                  Kind.CALL, parts.get(0), word.span(), Term.number(parts.get(1), word.span()))));
      return;
    }
    int from = 0;
    for (String part : parts) {
      Span place = word.span().part(from, from + part.length(), word.letters().length());
      pieces.add(
          Character.isDigit(part.charAt(0))
              ? Piece.of(Term.number(part, place))
              : Piece.of(
                  splitter.isFunction(part) ? Piece.Sort.FUNCTION : Piece.Sort.NAME, part, place));
      from += part.length();
    }
  }

  private void indexed(Word word, Syntax index, Piece next) {
    String stem = word.letters();
    String letter = stem.substring(stem.length() - 1);
    if (word.hasPlainIndex()
        && next.opens()
        && !words.knows(word.name())
        && Specials.has(word.label(), next.items().size())) {
      add(Piece.Sort.FUNCTION, word.label(), word.span());
      return;
    }
    if (word.hasPlainIndex()
        ? Doubtful.mayEndInSpecial(word)
            && words.has(letter + word.subscript(), Role.SPECIAL)
            && !words.has(word.name(), Role.CONSTANT)
        : Doubtful.mayEndInSpecial(word) && (next.opens() || next.isCaret())) {
      before(word, 1);
      pieces.add(new Piece(Piece.Sort.FUNCTION, letter, word.span(), index, null));
      return;
    }
    Vocabulary.Definition defined = words.definition(stem);
    if ((words.has(stem, Role.FUNCTION) || (defined != null && !defined.body().isVector()))
        && word.hasPlainIndex()
        && !words.knows(word.name())
        && word.subscript().chars().allMatch(c -> "xyzt".indexOf(c) >= 0)) {
      Term function =
          defined != null
              ? Arguments.waiting(defined, word.span())
              : Term.of(Kind.NAME, stem, word.span());
      pieces.add(
          Piece.of(
              function.by(
                  word.subscript()
                      .chars()
                      .mapToObj(c -> Term.of(Kind.NAME, Character.toString(c), index.span()))
                      .toList())));
      return;
    }
    boolean directed =
        Stream.of("L", "i", "iota").anyMatch(stem::endsWith)
            && index.all().stream()
                .anyMatch(part -> part instanceof Word name && words.has(name.name(), Role.VECTOR));
    if (directed || stem.endsWith("log")) {
      String own =
          directed ? (stem.endsWith("iota") ? "iota" : stem.substring(stem.length() - 1)) : "log";
      before(word, own.length());
      pieces.add(
          new Piece(
              directed ? Piece.Sort.OPERATOR : Piece.Sort.FUNCTION,
              directed ? (own.equals("L") ? "lie" : "interior") : own,
              word.span(),
              index,
              null));
      return;
    }
    String below = word.label().substring(stem.length());
    List<String> parts =
        words.knows(word.name()) || word.whole()
            ? List.of(stem)
            : splitter.split(stem, word.mark() == Mark.UPRIGHT, false);
    boolean unit = letters != Units.Letters.NONE && (stem.endsWith("e") || stem.endsWith("a"));
    boolean product =
        parts.size() > 1
            && (unit
                || !below.startsWith("_")
                || (stem.length() == 2 && !stem.endsWith("e"))
                || parts.stream().anyMatch(splitter::isFunction));
    String last = product ? parts.get(parts.size() - 1) : stem;
    if (splitter.isFunction(last + below)) {
      add(Piece.Sort.FUNCTION, last + below, word.span());
      return;
    }
    if (product) {
      cut(word, parts.subList(0, parts.size() - 1));
    }
    add(Piece.Sort.NAME, last + below, product ? word.span().after(Gap.NONE) : word.span());
  }

  /** The letters of a word but for some at its end. */
  private void before(Word word, int left) {
    String head = word.letters().substring(0, word.letters().length() - left);
    if (!head.isEmpty()) {
      cut(word, splitter.split(head, false, false));
    }
  }

  private Piece marked(Word word) {
    String letter = word.letters();
    boolean hat = word.mark() == Mark.HAT;
    Vocabulary.Definition defined = words.definition(word.name());
    if (words.isUnknown(word.name())
        ? !hat || !AXES.contains(letter)
        : defined != null && (defined.body().isVector() || Spellings.isGreek(letter)) && !hat) {
      return Piece.of(Piece.Sort.NAME, word.name(), word.span());
    }
    boolean bar = word.mark() == Mark.BAR;
    if (word.index() != null && Set.of("e", "a", "u", "i").contains(letter)) {
      return Piece.of(Term.of(Kind.UNIT, word.subscript(), word.span()));
    }
    if (word.index() == null
        && !hat
        && (letter.equals("r") || (letter.equals("x") && !bar && !words.hasBoldAxes()))) {
      return Piece.of(Term.of(Kind.POSITION, letter, word.span()));
    }
    if (word.index() == null
        && (hat
            ? Names.isSymbol(letter) || words.knows(letter) || letter.startsWith("l")
            : (bar
                ? "ijkn".contains(letter)
                : AXES.contains(letter) || words.has(letter, Role.VARIABLE)))) {
      return Piece.of(Term.of(Kind.UNIT, letter, word.span()));
    }
    int last = pieces.size() - 1;
    boolean joined = last >= 0 && pieces.get(last).isName("d");
    if (joined || (letter.length() == 2 && letter.startsWith("d"))) {
      return Piece.of(
          Term.of(
              Kind.ELEMENT,
              joined ? letter : letter.substring(1),
              joined ? pieces.remove(last).span().to(word.span()) : word.span()));
    }
    throw word.span()
        .error(
            "a hat or an arrow may stand only on a unit vector, on r, or on a name that is defined, as in "
                + word.span()
                    .source()
                    .voice()
                    .example("let", "'" + word.label() + " = (y, x, 0)'"));
  }

  /** With each d joined to its variable, and the engineers' a to its coordinate. */
  private List<Piece> joined() {
    List<Piece> done = new ArrayList<>(pieces.size());
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      Piece next = pieces.get(Math.min(i + 1, pieces.size() - 1));
      Optional<Term> differential =
          piece.isName("d") ? differential(piece, next, i + 3 >= pieces.size()) : Optional.empty();
      if (differential.isPresent()) {
        done.add(Piece.of(differential.get()));
        i++;
      } else if (piece.isName("d")
          && !words.knows("d")
          && (words.takesOperators() || next.opens())) {
        done.add(Piece.of(Piece.Sort.OPERATOR, "d", piece.span()));
      } else if (letters == Units.Letters.ENGINEERS
          && (piece.isName("a") || piece.isName("e"))
          && i + 3 == pieces.size()
          && next.sort() == Piece.Sort.NAME
          && !next.span().isSpaced()) {
        done.add(
            Piece.of(
                Piece.Sort.NAME, piece.text() + "_" + next.text(), piece.span().to(next.span())));
        i++;
      } else {
        done.add(piece);
      }
    }
    return done;
  }

  private Optional<Term> differential(Piece d, Piece next, boolean last) {
    Span place = d.span().to(next.span());
    if (next.term() != null && next.term().is(Kind.POSITION)) {
      return Optional.of(Term.of(Kind.ELEMENT, "r", place));
    }
    String name =
        next.sort() == Piece.Sort.NAME
            ? next.key()
            : (next.opens("{")
                    && next.items().size() == 1
                    && next.items().get(0) instanceof Word word
                ? word.name()
                : "");
    if (name.isEmpty() || words.isUnknown(name) || Functions.constant(name) != null) {
      return Optional.empty();
    }
    if (next.opens("{") && next.items().get(0) instanceof Word word && word.isMarked()) {
      return Optional.of(Term.of(Kind.ELEMENT, name, place));
    }
    if (words.has(name, Role.DEFINED)) {
      return Optional.ofNullable(words.definition(name))
          .filter(any -> !words.knows("d") && !words.takesOperators())
          .map(own -> Term.of(Kind.OPERATOR, "d", place, own.body()));
    }
    boolean touching = !next.span().isSpaced();
    boolean measure = last && !words.knows(name) && "lsSAV".contains(name);
    boolean joins =
        words.knows("d")
            ? touching && words.isVariable(name)
            : words.mayVary(name)
                || measure
                || (touching
                    && !words.knows(name)
                    && (words.isLikely(name) || d.span().end() - d.span().start() > 1));
    return joins ? Optional.of(Term.of(Kind.DIFFERENTIAL, name, place)) : Optional.empty();
  }
}
