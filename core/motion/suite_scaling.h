#pragma once

#include "core/motion/hazard_cache.h"

// Suites of motions, judged and scaled by their mean spectrum at 5% damping.
namespace dashpot {

/// The spectrum that stands for a pair. A single motion always stands for itself.
enum class PairSpectrum {
    FirstComponent, ///< For a stack, on which only the first record acts.
    ComponentMean,
    Srss,
    MaximumDirection
};

struct SuiteRule {
    PeriodRange periods;
    double leastRatio = 1; ///< Of the mean spectrum to the target, at every period of the range.
    PairSpectrum pairs = PairSpectrum::FirstComponent;
    bool reachPga = false;     ///< The mean PGA must also reach the target's ordinate at the shortest period.
    std::optional<double> pgv; ///< In place of all that: each record is scaled to this PGV.
};

/// At the periods asked for.
struct SuiteSpectra {
    std::vector<double> periods;
    std::vector<std::vector<double>> members;
    std::vector<double> mean;
    std::vector<double> target;
    double leastRatio = 0; ///< Of the mean to the target.
    double leastPeriod = 0;
    double meanPga = 0;
    double targetPga = 0;
};

/// The periods at which a rule is judged, 1% apart. Throws InputError unless the range rises within 0.01 to 100 s.
[[nodiscard]] std::vector<double> suitePeriods(const PeriodRange& range);

/// The motions of the hazards, with their second components unless `pairs` has no use for them.
[[nodiscard]] std::vector<HazardMotion> suiteMotions(const Project& project, std::span<const Hazard> hazards,
                                                     PairSpectrum pairs, HazardCache& cache, const Task& task = {});

/// There must be a motion. Throws InputError where an imported target ends before the periods do.
[[nodiscard]] SuiteSpectra suiteSpectra(std::span<const HazardMotion> motions, const PreparedHazard& target,
                                        std::vector<double> periods, PairSpectrum pairs, const Task& task = {});

/// Such as "mean SRSS spectrum".
[[nodiscard]] std::string pairSpectrumText(PairSpectrum pairs);

/// A sentence on how the mean compares with the target. The spectra must be those at the rule's periods.
[[nodiscard]] std::string suiteSummary(const SuiteSpectra& spectra, const SuiteRule& rule, const std::string& target);

struct SuiteSelection {
    std::size_t count = 0; ///< How many of the records to keep. 0: all, whatever their factors.
    double leastFactor = 0.25;
    double mostFactor = 4;
};

struct SuiteRequest {
    std::vector<Hazard> records; ///< They need not be the project's. Their earlier scaling is replaced.
    std::string target;          ///< A code or spectrum hazard of the project.
    SuiteRule rule;
    SuiteSelection selection;
    bool spectral = false; ///< Match each record spectrally too.
};

/// The records, in their order, each fitted to the target by least squares in ln Sa and then all multiplied by the
/// least common factor that meets the rule. With a selection, those whose shapes lie closest to the target's among the
/// ones whose total factors stay in range. Throws InputError, or Cancelled.
[[nodiscard]] std::vector<Hazard> scaledSuite(const Project& project, const SuiteRequest& request, HazardCache& cache,
                                              const Task& task = {});

} // namespace dashpot
