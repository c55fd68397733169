package dev.fluxcheck.internal.cli;
@picocli.CommandLine.Command(name="explore") final class ExploreCommand extends Verb { public Integer call(){return 0;} }
