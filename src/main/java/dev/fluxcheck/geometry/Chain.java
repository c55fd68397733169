package dev.fluxcheck.geometry;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A formal sum of singular blocks of one dimension, with integer coefficients (Definition 3). */
public final class Chain {
  /** The chain with no terms, which stands for zero in every dimension. */
  public static final Chain EMPTY = new Chain(Map.of());

  private final Map<SingularBlock, Long> terms;

  private Chain(Map<SingularBlock, Long> terms) {
    this.terms = Collections.unmodifiableMap(terms);
  }

  /** One block, taken once. */
  public static Chain of(SingularBlock block) {
    return new Chain(Map.of(block, 1L));
  }

  /** The blocks with their non-zero coefficients, in the order they were added. */
  public Map<SingularBlock, Long> terms() {
    return terms;
  }

  /** Whether every term has cancelled. */
  public boolean isEmpty() {
    return terms.isEmpty();
  }

  /** The sum, in which equal blocks are collected. */
  public Chain plus(Chain other) {
    if (!isEmpty() && !other.isEmpty() && !kind().equals(other.kind())) {
      throw new IllegalArgumentException("cannot add " + kind() + " and " + other.kind());
    }
    Map<SingularBlock, Long> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((block, times) -> add(sum, block, times));
    return new Chain(sum);
  }

  /** The multiple by an integer; a negative one reverses the orientation. */
  public Chain times(long factor) {
    Map<SingularBlock, Long> multiple = new LinkedHashMap<>();
    terms.forEach((block, times) -> add(multiple, block, Math.multiplyExact(factor, times)));
    return new Chain(multiple);
  }

  /** ∂c = Σ (−1)^(i+j) cᵢⱼ, with i counted from 1 (Definition 4); empty for a 0-chain. */
  public Chain boundary() {
    Map<SingularBlock, Long> faces = new LinkedHashMap<>();
    terms.forEach(
        (block, times) -> {
          for (int i = 1; i <= block.dimension(); i++) {
            for (int j = 0; j <= 1; j++) {
              add(faces, block.face(i, j), SingularBlock.faceSign(i, j) * times);
            }
          }
        });
    return new Chain(faces);
  }

  private static void add(Map<SingularBlock, Long> terms, SingularBlock block, long times) {
    long sum = Math.addExact(terms.getOrDefault(block, 0L), times);
    if (sum == 0) {
      terms.remove(block);
    } else {
      terms.put(block, sum);
    }
  }

  private String kind() {
    SingularBlock first = terms.keySet().iterator().next();
    return "a " + first.dimension() + "-chain in R^" + first.map().targetDimension();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Chain chain && terms.equals(chain.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    return isEmpty() ? "the empty chain" : terms.toString();
  }
}
