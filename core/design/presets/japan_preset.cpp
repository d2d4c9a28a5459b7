#include "core/design/presets/detail/checklist.h"
#include "core/model/text.h"
#include "core/motion/fit_measures.h"

#include <cmath>

namespace dashpot {
namespace {

CodeHazard withCodeLevel(CodeHazard code, const std::string& level) {
    code.parameters["level"] = level;
    return code;
}

std::vector<LevelIntensity> japaneseIntensities(const CodeHazard* given) {
    if (!given || (given->code != "bsl" && given->code != "jra"))
        return {{0.2}, {1}};
    const bool bsl = given->code == "bsl";
    const std::string lower = bsl ? "rare" : "1";
    if (checkedParameters(designCode(given->code), given->parameters).at("level") == Parameter(lower))
        return {{1}, {5, withCodeLevel(*given, bsl ? "very_rare" : "2-II")}};
    return {{0.2, withCodeLevel(*given, lower)}, {1}};
}

void checkNotificationWaves(Checklist& list) {
    std::vector<HazardMotion> waves;
    std::size_t longEnough = 0;
    for (const Checklist::Member& member : list.members())
        if (!member.isRecord()) {
            waves.push_back(member.motion);
            longEnough += member.motion.motion->duration() >= 60 - 1e-6;
        }
    list.add(sentence("At least 3 notification waves of 60 s or more"), longEnough >= 3,
             sentence("{} synthetic waves, {} of them long enough", waves.size(), longEnough));
    if (const std::optional<FitMeasures> worst = worstFit(waves))
        list.add(sentence("Each notification wave has a minimum spectral ratio of at least 0.85, a coefficient of "
                          "variation of at most 0.05 and a mean error of at most 0.02"),
                 meetsNotificationFit(*worst), sentence("governing values: {}", fitText(*worst)));
}

void checkJapaneseLevel(Checklist& list) {
    checkNotificationWaves(list);
    const double wanted = list.presetLevel().pgv.value_or(0);
    std::size_t strongEnough = 0;
    for (const Checklist::Member& member : list.members())
        strongEnough += member.isRecord() && list.levelScale() * pgv(*member.motion.motion) >= 0.995 * wanted;
    list.add(sentence("At least 3 observed records with a PGV of {:g} cm/s", 100 * wanted), strongEnough >= 3,
             sentence("{} records, {} of them at that PGV or above", list.recordCount(), strongEnough));
}

} // namespace

CodePreset japanPreset() {
    return {.key = "japan",
            .name = sentence("Japan: time-history review"),
            .levels = {{"Level 1", 1.0 / 200, 1, 0.25}, {"Level 2", 1.0 / 100, 2, 0.5}},
            .intensities = japaneseIntensities,
            .motions = 3,
            .notificationWaves = true,
            .suite = {{0.2, 1.5}},
            .propertyFactors = {0.9, 1.1},
            .checkLevel = checkJapaneseLevel};
}

} // namespace dashpot
