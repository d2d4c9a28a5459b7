#include "core/design/presets/detail/checklist.h"
#include "core/model/text.h"

namespace dashpot {

CodePreset asce7Preset() {
    return {.key = "asce7",
            .name = sentence("ASCE 7-16, Chapter 18"),
            .levels = {{"Design", 0.02}, {"MCER", 0.03}},
            .intensities =
                [](const CodeHazard*) {
                    return std::vector<LevelIntensity>{{1}, {1.5}};
                },
            .motions = 7,
            .meanFrom = 7,
            .suite = {{0.2, 1.25}, 1, PairSpectrum::Srss},
            .propertyFactors = {0.85, 1.2},
            .strokeMargin = 1.3,
            .velocityMargin = 1.3,
            .checkLevel =
                [](Checklist& list) {
                    list.checkCount(true);
                    list.checkMeanSpectrum();
                },
            .redundantMargin = 1};
}

} // namespace dashpot
