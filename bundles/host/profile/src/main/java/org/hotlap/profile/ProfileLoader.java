package org.hotlap.profile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.profile.inputs.FileNames;
import org.hotlap.profile.inputs.FrozenEvent;
import org.hotlap.profile.inputs.ProfileSource;
import org.hotlap.profile.inputs.ResolvedProfile;
import org.hotlap.profile.inputs.UsedBundle;
import org.hotlap.slots.journal.Request;

/**
 * Makes a profile of a source: merges its bases, installs its plugins, and checks the files and builds of a stored one.
 *
 * @param morePlugins folders to install after the profile's own
 * @param install is given all the folders, once
 * @param trust is asked before the jars of a frozen event are installed
 * @param allowChanges whether files and builds that are not the stored ones only cause a warning
 */
public record ProfileLoader(
        PluginService plugins,
        List<Path> morePlugins,
        Consumer<List<Path>> install,
        Predicate<FrozenEvent> trust,
        boolean allowChanges) {
    private static final int SHOWN_DIGITS = 12;

    /** One that installs the profile's plugins once, trusts no frozen jar and allows no change. */
    public ProfileLoader(PluginService plugins) {
        this(plugins, List.of(), folders -> folders.forEach(plugins::addPlugins), event -> false, false);
    }

    /** The document of a source with its bases merged and its paths absolute. Nothing is installed or checked. */
    public static ResolvedProfile merged(ProfileSource source) {
        var bases = new BaseProfiles(source);
        var document = ProfileSource.withAbsolutePlugins(
                FileNames.absolute(bases.document(), "", source.folder()), source.folder());
        return ResolvedProfile.of(document, source.frozen());
    }

    public Profile load(ProfileSource source, Overrides overrides) {
        var bases = new BaseProfiles(source);
        var editor = ProfileEditor.of(bases.document(), overrides);
        editor.document().find(BaseProfiles.KEY).ifPresent(base -> {
            throw base.error("only a file can name a base. Write it into the profile.");
        });
        var folders = pluginFolders(editor.document(), source);
        source.frozen()
                .filter(event -> !event.code().isEmpty() && !trust.test(event))
                .ifPresent(event -> {
                    throw new BadInputException(
                            event.stamp().path() + ": it carries code, which would run with all your rights: "
                                    + code(event) + ". Add --trust-jars if you know where it comes from.");
                });
        plugins.unpin();
        install.accept(folders.stream().map(folder -> Path.of(folder.text())).toList());
        source.stored().ifPresent(stored -> checkAndPin(stored, source.file().orElseThrow()));
        return Profile.readEdited(editor.document(), source.folder(), editor.overrides(), plugins, starters -> {
            var written = OverrideWriter.write(editor.document(), source.folder(), editor.overrides(), starters);
            var keys = new LinkedHashMap<>(written.entries());
            keys.compute(
                    ResolvedProfile.PLUGINS,
                    (key, own) -> folders.isEmpty() ? null : folders.get(0).replacedBy(folders));
            return ResolvedProfile.of(written.replacedBy(keys), source.frozen());
        });
    }

    /** The jars and FMUs of a frozen event with the start of their sums. */
    public static String code(FrozenEvent event) {
        return event.code().stream()
                .map(jar -> jar.path() + " (SHA-256 " + jar.sha256().substring(0, SHOWN_DIGITS) + "…)")
                .collect(Collectors.joining(", "));
    }

    /** The builds that a profile's strategies come from. */
    public static List<UsedBundle> bundles(Profile profile, Catalogue catalogue) {
        var changes = Stream.concat(
                profile.cars().stream().flatMap(car -> car.lineup().choices().entrySet().stream()),
                profile.events().stream()
                        .map(ScheduledEvent::event)
                        .flatMap(event -> event instanceof ScheduledEvent.Ask ask
                                        && ask.request() instanceof Request.SlotChange swap
                                ? Stream.of(Map.entry(swap.slot(), swap.choices()))
                                : Stream.empty()));
        var preferred = new TreeMap<BundleStamp, Boolean>(
                Comparator.comparing(BundleStamp::versionedName).thenComparing(BundleStamp::sha256));
        changes.forEach(change -> change.getValue().stream()
                .flatMap(StrategyChoice::members)
                .forEach(choice -> catalogue
                        .find(change.getKey(), choice.name())
                        .ifPresent(found -> preferred.merge(
                                found.bundle(), choice.name().equals(choice.strategy()), Boolean::logicalOr))));
        return preferred.entrySet().stream()
                .map(entry -> new UsedBundle(
                        entry.getKey().name(),
                        entry.getKey().version(),
                        entry.getKey().sha256(),
                        entry.getValue()))
                .toList();
    }

    /** A stored profile may have lost a folder, as long as its builds are found in another. */
    private List<Node> pluginFolders(Node document, ProfileSource source) {
        var own = ProfileSource.withAbsolutePlugins(document, source.folder())
                .find(ResolvedProfile.PLUGINS)
                .map(Node::items)
                .orElse(List.of())
                .stream()
                .filter(name -> source.stored().isEmpty() || Files.isDirectory(Path.of(name.text())));
        var more = morePlugins.stream()
                .map(folder -> Node.of(
                        FileNames.resolve(folder.toString(), Path.of(""))
                                .orElse(folder)
                                .toString(),
                        "--plugins"));
        var folders = new LinkedHashMap<String, Node>();
        Stream.concat(own, more).forEach(name -> {
            if (!Files.isDirectory(Path.of(name.text()))) {
                throw name.error("there is no such folder as " + name.text()
                        + ". Name the folder that holds the plugins' jars.");
            }
            folders.remove(name.text());
            folders.put(name.text(), name);
        });
        return List.copyOf(folders.values());
    }

    /** Pins the builds that names stood for, since a newer one may have joined them. */
    private void checkAndPin(ProfileSource.Stored stored, Path file) {
        var changes = Stream.concat(
                        stored.changes().stream(),
                        stored.bundles().stream().flatMap(bundle -> bundle.change(plugins).stream()))
                .toList();
        if (!changes.isEmpty()) {
            String what = file + ": " + String.join("; ", changes) + ".";
            if (!allowChanges) {
                throw new BadInputException(
                        what
                                + " Put back what was there, name a folder with the old jars with --plugins, or add --allow-changes.");
            }
            System.err.println(what);
        }
        var pins = stored.bundles().stream()
                .filter(bundle -> bundle.preferred() && bundle.change(plugins).isEmpty())
                .map(bundle -> Map.of("name", bundle.name(), "sha256", bundle.sha256()))
                .toList();
        plugins.pin(Node.parse(Json.write(pins), file + " (bundles)"));
    }
}
