package io.graphsure.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/** Lists the flags of {@code denoise} under headings, with those that most runs need on the first screen. */
final class HelpGroups implements IHelpSectionRenderer {
    /** Any flag that is not named goes under the last heading. */
    private static final List<Map.Entry<String, String>> GROUPS = List.of(
            Map.entry(
                    "Common flags",
                    "--graph --points --neighbors --signal --columns --long --out --report --beside --lower --upper --exposure-column"),
            Map.entry(
                    "What the data is, in place of what is recognised",
                    "--joint --separate --counts --no-counts --angles --markers --family --clip --outliers --sigma --noise"),
            Map.entry(
                    "Small areas",
                    "--exposure --strata --trials-column --errors-column --errors --margins --covariates --per --above --exceedance"),
            Map.entry(
                    "More results",
                    "--at --grid --save-model --level --summary --filled --graph-out --outliers-out --png --svg --coordinates --curves --keep-missing --no-formula-guard"),
            Map.entry(
                    "The method",
                    "--given-graph --frame --rule --candidate --joint-candidate --thresholds --scaling --truth --plugins"),
            Map.entry("Running", "--effort --engine --order --laplacian --seed --threads --quiet --help"),
            Map.entry("Reading the files", ""));

    @Override
    public String render(Help help) {
        Map<String, OptionSpec> left = new LinkedHashMap<>();
        help.commandSpec().options().forEach(option -> left.put(option.longestName(), option));
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, String> group : GROUPS) {
            List<OptionSpec> options = group.getValue().isEmpty()
                    ? List.copyOf(left.values())
                    : Arrays.stream(group.getValue().split(" "))
                            .map(name -> Objects.requireNonNull(left.remove(name), name))
                            .toList();
            text.append(help.createHeading("%n" + group.getKey() + ":%n"))
                    .append(help.optionListExcludingGroups(
                            options, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
        }
        return text.toString();
    }
}
