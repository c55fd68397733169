package dev.fluxcheck.internal.report;

import dev.fluxcheck.internal.files.Answered;
import dev.fluxcheck.internal.files.Answered.Standing;
import dev.fluxcheck.internal.files.CaseFile;
import java.util.List;

/**
 * A case file with its answers, as one page of the report.
 *
 * @param page the page's file name
 * @param command what to type to get these answers again
 */
record Entry(String page, CaseFile file, List<Answered> answers, String command) {
  Standing standing() {
    return answers.stream().map(Answered::standing).sorted().findFirst().orElseThrow();
  }
}
