package dev.fluxcheck.internal.cli;
@picocli.CommandLine.Command(name="report") final class ReportCommand extends Verb { public Integer call(){return 0;} }
