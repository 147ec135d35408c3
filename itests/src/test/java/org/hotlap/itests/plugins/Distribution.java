package org.hotlap.itests.plugins;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.util.stream.Stream;
import org.ops4j.pax.exam.Option;

/** The built distribution as a Pax Exam container.  */
final class Distribution {

    private Distribution() {}

    static Option[] options() {
        var bundles = Stream.of(Jars.BUNDLES.toFile().listFiles()).sorted().map(jar -> bundle("file:" + jar));
        var rest = Stream.of(
                junitBundles(),
                frameworkProperty("felix.bootdelegation.implicit").value("false"),
                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("WARN"));
        return Stream.concat(bundles, rest).toArray(Option[]::new);
    }
}
