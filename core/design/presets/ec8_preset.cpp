#include "core/design/presets/detail/checklist.h"
#include "core/model/text.h"

namespace dashpot {

CodePreset ec8Preset() {
    return {.key = "ec8",
            .name = sentence("Eurocode 8 and EN 15129"),
            .levels = {{"Damage limitation", 0.005}, {"No collapse", 0.02}},
            .intensities =
                [](const CodeHazard*) {
                    return std::vector<LevelIntensity>{{0.5}, {1}};
                },
            .motions = 3,
            .meanFrom = 7,
            .suite = {{0.2, 2}, 0.9, PairSpectrum::ComponentMean, true},
            .propertyFactors = {0.85, 1.15},
            .velocityMargin = 1.5,
            .checkLevel =
                [](Checklist& list) {
                    list.checkCount();
                    list.checkMeanSpectrum();
                }};
}

} // namespace dashpot
