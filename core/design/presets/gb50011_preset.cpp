#include "core/analysis/linear/modes.h"
#include "core/design/presets/detail/checklist.h"
#include "core/model/text.h"
#include "core/motion/oscillator/oscillator_history.h"
#include "core/numerics/magnitude.h"

#include <cmath>

namespace dashpot {
namespace {

/// alpha_max of the frequent and of the rare earthquake, by intensity.
constexpr std::pair<double, double> chineseAlphaMax[] = {{0.04, 0.28}, {0.08, 0.50}, {0.12, 0.72},
                                                         {0.16, 0.90}, {0.24, 1.20}, {0.32, 1.40}};

std::vector<LevelIntensity> chineseIntensities(const CodeHazard* given) {
    if (given && given->code == "gb50011") {
        const Parameters values = checkedParameters(designCode("gb50011"), given->parameters);
        const double alpha = std::get<double>(values.at("alpha_max"));
        const double tg = std::get<double>(values.at("tg"));
        for (const auto& [frequent, rare] : chineseAlphaMax) {
            if (alpha == frequent)
                return {{1}, {rare / frequent, CodeHazard{"gb50011", {{"alpha_max", rare}, {"tg", tg + 0.05}}}}};
            if (alpha == rare) // Its Tg is kept, which can only strengthen the frequent earthquake.
                return {{frequent / rare, CodeHazard{"gb50011", {{"alpha_max", frequent}, {"tg", tg}}}}, {1}};
        }
    }
    return {{0.18}, {1}}; // As at intensity 8.
}

/// A mode that carries mass along x.
struct ShearMode {
    double period = 0;
    double massRatio = 0;
};

/// Base shear over mass, by the complete quadratic combination at 5% damping.
double spectrumShear(const std::vector<ShearMode>& modes, const PreparedHazard& target) {
    std::vector<double> periods;
    for (const ShearMode& mode : modes)
        periods.push_back(mode.period);
    const std::vector<double> sa = target.spectrum(periods).sa;
    double sum = 0;
    for (std::size_t i = 0; i < modes.size(); ++i)
        for (std::size_t j = 0; j < modes.size(); ++j) {
            const double r = periods[i] / periods[j];
            const double correlation =
                0.02 * (1 + r) * std::pow(r, 1.5) / (std::pow(1 - r * r, 2) + 0.01 * r * (1 + r) * (1 + r));
            sum += correlation * modes[i].massRatio * sa[i] * modes[j].massRatio * sa[j];
        }
    return std::sqrt(sum);
}

/// The same by modal time history.
double historyShear(const std::vector<ShearMode>& modes, const GroundMotion& motion) {
    std::vector<double> shear;
    for (const ShearMode& mode : modes) {
        const std::vector<double> u =
            oscillatorHistory(motion, {mode.period}, motion.dt / 2, motion.duration() + modes.front().period);
        shear.resize(u.size());
        const double weight = mode.massRatio / spectralDisplacement(1, mode.period);
        for (std::size_t i = 0; i < u.size(); ++i)
            shear[i] += weight * u[i];
    }
    return largestMagnitude(shear);
}

void checkBaseShear(Checklist& list) {
    const std::string rule = sentence("The elastic base shear under each ground motion is at least 65%, and their mean "
                                      "at least 80%, of that of the response spectrum analysis");
    const auto target = list.targetFor(rule, true);
    if (!target)
        return;
    const Modes all = computeModes(list.project().building);
    std::vector<ShearMode> modes;
    for (std::size_t i = 0; i < all.period.size(); ++i)
        if (all.effectiveMassRatio[i] > 1e-4)
            modes.push_back({all.period[i], all.effectiveMassRatio[i]});
    const double bySpectrum = spectrumShear(modes, *target);
    double least = std::numeric_limits<double>::infinity(), mean = 0;
    for (const Checklist::Member& member : list.members()) {
        list.task().throwIfStopped();
        const double ratio = historyShear(modes, *member.motion.motion) / bySpectrum;
        least = std::min(least, ratio);
        mean += ratio / static_cast<double>(list.members().size());
    }
    list.add(rule, least >= 0.65 && mean >= 0.8,
             sentence("minimum {:.0f}% and mean {:.0f}%, along x without dampers at 5% damping",
                      std::floor(100 * least), std::floor(100 * mean)),
             true);
}

void checkChineseLevel(Checklist& list) {
    list.checkCount();
    list.add(sentence("At least two thirds of the ground motions are recorded"),
             3 * list.recordCount() >= 2 * list.members().size(),
             sentence("{} of {}", list.recordCount(), list.members().size()));
    checkBaseShear(list);
}

} // namespace

CodePreset gb50011Preset() {
    return {.key = "gb50011",
            .name = sentence("GB 50011 and JGJ 297"),
            .levels = {{"Frequent", 1.0 / 550}, {"Rare", 1.0 / 50}},
            .intensities = chineseIntensities,
            .motions = 3,
            .meanFrom = 7,
            // The standard fixes no range. This one meets its rule on base shear for ordinary records.
            .suite = {{0.2, 1.5}, 0.9, PairSpectrum::FirstComponent},
            .propertyFactors = {0.85, 1.15},
            .strokeMargin = 1.2,
            .velocityMargin = 1.2,
            .checkLevel = checkChineseLevel};
}

} // namespace dashpot
