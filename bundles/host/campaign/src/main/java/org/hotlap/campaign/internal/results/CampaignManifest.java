package org.hotlap.campaign.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.hotlap.api.BadInputException;
import org.hotlap.campaign.internal.plan.Campaign;
import org.hotlap.campaign.internal.plan.Fingerprint;
import org.hotlap.campaign.internal.plan.Objective;
import org.hotlap.files.Node;
import org.jspecify.annotations.Nullable;

/**
 * Which campaign a folder's results are of: the file {@code campaign.json}.
 *
 * @param races how many the whole campaign has
 * @param keys all that are varied
 * @param compared those that tell one variant from another
 * @param judge the one car whose laps and incidents count, if not all
 * @param inputs the fingerprint of the campaign and its files
 * @param build that of Hotlap
 * @param objective what variants are ranked by, if not by their mean lap
 */
public record CampaignManifest(
        int format,
        String name,
        int races,
        List<String> keys,
        List<String> compared,
        @Nullable String judge,
        String inputs,
        String build,
        @Nullable Objective objective) {
    static final String FILE = "campaign.json";

    private static final int FORMAT = 1;

    /** Of a campaign that is run with the distribution in {@code home}. */
    public static CampaignManifest of(Campaign campaign, int races, Path home) {
        return new CampaignManifest(
                FORMAT,
                campaign.name(),
                races,
                campaign.keys(),
                campaign.compared(),
                campaign.judged().map(Node::word).orElse(null),
                campaign.fingerprint(),
                Fingerprint.ofBuild(home),
                campaign.objective().orElse(null));
    }

    /** What counts of a race. */
    public Objective figure() {
        return Objects.requireNonNullElse(objective, Objective.LAP_TIME);
    }

    public static CampaignManifest read(Path folder) {
        if (!Files.exists(folder.resolve(FILE))) {
            throw new BadInputException(
                    folder + ": there is no " + FILE + " here. Name the --out folder of a campaign.");
        }
        var document = Node.read(folder.resolve(FILE));
        document.requireFormat(FORMAT);
        Function<String, List<String>> list =
                key -> document.get(key).items().stream().map(Node::text).toList();
        return new CampaignManifest(
                FORMAT,
                document.find("name").map(Node::text).orElse(""),
                document.get("races").integer(1, Campaign.MAX_RACES),
                list.apply("keys"),
                list.apply("compared"),
                document.find("judge").map(Node::text).orElse(null),
                document.get("inputs").text(),
                document.get("build").text(),
                document.find("objective")
                        .map(node -> new Objective(
                                node.get("figure").text(), node.get("maximize").flag()))
                        .orElse(null));
    }

    /** Refuses a folder whose results would not be those of this campaign. */
    public void requireSameAs(Path folder) {
        var other = read(folder);
        if (!other.inputs.equals(inputs) || !other.build.equals(build)) {
            String cause = other.inputs.equals(inputs)
                    ? "another build of Hotlap"
                    : "another campaign, or from before a change to its file, profile, tracks, cars or plugins";
            throw new BadInputException(
                    folder + ": its results are from " + cause + ". Name another folder, or remove this one.");
        }
    }
}
