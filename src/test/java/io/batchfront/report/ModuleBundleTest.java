package io.batchfront.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ModuleBundleTest {

    @Test
    void eachModuleComesOnceAndBeforeThoseThatImportIt() {
        Map<String, String> modules = Map.of(
                "app/main.js",
                        "import { a as first } from './parts/a.js';\nimport {\n  $b,\n} from './b.js';\nfirst();",
                "app/parts/a.js", "import { $b } from '../b.js';\nexport async function a() {}",
                "app/b.js", "export const $b = 1;\nconst hidden = 2;");

        assertThat(ModuleBundle.of("app/main.js", modules::get)).isEqualToIgnoringWhitespace("""
                const modules = {};
                modules['app/b.js'] = (() => { const $b = 1; const hidden = 2; return { $b }; })();
                modules['app/parts/a.js'] = (() => {
                  const { $b } = modules['app/b.js']; async function a() {} return { a };
                })();
                modules['app/main.js'] = (() => {
                  const { a: first } = modules['app/parts/a.js']; const { $b, } = modules['app/b.js']; first(); return { };
                })();
                """);
    }

    @Test
    void aCycleIsRefused() {
        assertThatThrownBy(() -> ModuleBundle.of("a.js", path -> "import { a } from './a.js';"))
                .hasMessageContaining("cycle");
    }
}
