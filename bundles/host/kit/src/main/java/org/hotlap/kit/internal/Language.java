package org.hotlap.kit.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The languages that a new project can be in. */
enum Language {
    JAVA,
    PYTHON,
    CPP;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Each file's path with that of its template. Both may hold placeholders. */
    Map<String, String> files() {
        var files = new LinkedHashMap<String, String>();
        switch (this) {
            case JAVA -> {
                files.put("pom.xml", "pom.xml");
                files.put("README.md", "README.md");
                files.put("src/main/java/{{packageFolder}}/{{Name}}Strategy.java", "Strategy.java");
                files.put("src/main/java/{{packageFolder}}/{{Name}}{{Slot}}.java", "{{slot}}/Stage.java");
                files.put("src/test/java/{{packageFolder}}/{{Name}}{{Slot}}Test.java", "{{slot}}/Test.java");
            }
            case PYTHON -> {
                files.put("plugin.yaml", "python/plugin.yaml");
                files.put("README.md", "python/README.md");
                files.put("{{module}}.py", "{{slot}}/stage.py");
                files.put("tests/__init__.py", "python/__init__.py");
                files.put("tests/test_{{module}}.py", "{{slot}}/test.py");
            }
            case CPP -> {
                files.put("plugin.yaml", "cpp/plugin.yaml");
                files.put("README.md", "cpp/README.md");
                files.put("CMakeLists.txt", "cpp/CMakeLists");
                files.put("{{module}}.hpp", "{{slot}}/stage.hpp");
                files.put("main.cpp", "cpp/main.cpp");
                files.put("test.cpp", "{{slot}}/test.cpp");
            }
        }
        return files;
    }

    /** The commands that build and test a project, in its folder. */
    List<String> build() {
        return switch (this) {
            case JAVA -> List.of("mvn package");
            case PYTHON -> List.of("python3 -m unittest");
            case CPP -> List.of("cmake -B build", "cmake --build build", "ctest --test-dir build");
        };
    }

    /** What {@code --plugins} is given there. */
    String pluginFolder() {
        return this == JAVA ? "target" : ".";
    }
}
