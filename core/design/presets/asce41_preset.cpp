#include "core/design/presets/detail/checklist.h"
#include "core/model/text.h"

namespace dashpot {

CodePreset asce41Preset() {
    return {.key = "asce41",
            .name = sentence("ASCE 41"),
            .levels = {{"BSE-1", 0.02}, {"BSE-2", 0.03}},
            .intensities =
                [](const CodeHazard*) {
                    return std::vector<LevelIntensity>{{1}, {1.5}};
                },
            .motions = 11,
            .meanFrom = 11,
            .suite = {{0.2, 1.5}, 0.9, PairSpectrum::MaximumDirection},
            .propertyFactors = {0.85, 1.2},
            .strokeMargin = 2,
            .velocityMargin = 2,
            .checkLevel =
                [](Checklist& list) {
                    list.checkCount();
                    list.checkMeanSpectrum();
                },
            .redundantMargin = 1.3};
}

} // namespace dashpot
