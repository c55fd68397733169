package dev.fluxcheck.internal.harness;

import dev.fluxcheck.internal.laws.Sizes;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/** Generates the {@link Attempt}s of the law that is running. jqwik finds it as a service. */
public final class Attempts implements ArbitraryProvider {
  public Attempts() {}

  @Override
  public boolean canProvideFor(TypeUsage type) {
    return type.isOfType(Attempt.class);
  }

  @Override
  public Set<Arbitrary<?>> provideFor(TypeUsage type, SubtypeProvider subtypes) {
    Run run = LawHook.current();
    return Set.of(
        Shrinking.arbitrary(run::draw, run::simpler, Sizes::of)
            .map(trial -> new Attempt(run, trial)));
  }
}
