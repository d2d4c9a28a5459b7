#pragma once

#include "core/motion/design_code.h"
#include "core/motion/response_spectrum.h"

namespace dashpot {

/// A hazard's design spectrum at fixed periods, as a function of damping: what SRSS-Cd needs. Cheap to evaluate.
///
/// It is a code's own Sa(T, h). For a record, an imported spectrum, or a code with another code's `correction`, it is
/// the ordinate at 5% times the correction's factor.
class DesignSpectrum {
public:
    /// Pseudo-acceleration in m/s² at period number `index`, scaling included.
    [[nodiscard]] DampedValue sa(std::size_t index, double h) const;
    [[nodiscard]] DampingShape shape(std::size_t index, double hFrom, double hTo) const;
    /// Says so if a period lies outside PreparedHazard::periods(). Pass these on.
    [[nodiscard]] const std::vector<std::string>& warnings() const { return m_warnings; }

private:
    friend class PreparedHazard;
    std::vector<double> m_periods;
    std::vector<double> m_factors;              ///< By period: on the code's Sa, or else on the correction.
    std::shared_ptr<const CodeSpectrum> m_code; ///< Null where the correction applies.
    const DampingCorrection* m_correction = nullptr;
    std::vector<std::string> m_warnings;
};

/// How a spectrum fits its target, by the ratio Sa / target at 5% damping over the fitted periods.
struct FitMeasures {
    double leastRatio = 1;
    double variation = 0; ///< The coefficient of variation about the target: the root mean square of ratio - 1.
    double meanError = 0; ///< |mean ratio - 1|
};

struct HazardMotion {
    std::string name; ///< A record's is the hazard's; a synthetic motion's is "Level 2 #3".
    std::shared_ptr<const GroundMotion> motion;
    double misfit = 0; ///< Synthetic: the largest |Sa / target - 1| at 5% damping over the fitted periods.

    std::shared_ptr<const GroundMotion> y; ///< The scaled second motion of a pair, else null.
    std::optional<FitMeasures> fit;        ///< Of a synthetic motion or a spectrally matched record.
};

/// What stands for a hazard in time history, fully scaled.
struct MotionSet {
    std::vector<HazardMotion> motions;
    std::optional<PeriodRange> fitted; ///< Synthetic motions only.
    double meanMisfit = 0;             ///< The misfit of their mean spectrum.
    std::vector<std::string> warnings; ///< A poor fit. Pass these on.

    /// Says so if the motions were not fitted at this period, which should be the building's first.
    [[nodiscard]] std::optional<std::string> unfittedWarning(double period) const;
};

/// A hazard made ready for analysis, from HazardCache. It never changes, remembers what it has computed, and may be
/// used from several threads at once. All that it gives includes the hazard's scaling.
///
/// A double impulse has no spectrum and no motions: those functions throw InputError for it.
class PreparedHazard {
public:
    [[nodiscard]] const Hazard& hazard() const { return m_hazard; }

    /// Where the spectrum is defined. Below an imported spectrum's first period its first ordinate is used, with a
    /// warning; past its last, InputError is thrown. A code's curve is continued past its end, with a warning.
    [[nodiscard]] PeriodRange periods() const;

    [[nodiscard]] DesignSpectrum designSpectrum(std::span<const double> periods, const Task& task = {}) const;

    /// The spectrum to show: a record's exact one at this damping, and otherwise the design spectrum. It passes on no
    /// warning, so keep within periods() or ask rangeWarnings().
    [[nodiscard]] ResponseSpectrum spectrum(std::span<const double> periods, double damping = 0.05,
                                            const Task& task = {}) const;

    /// Sd for SRSS: a record's exact one at each oscillator's own damping, and otherwise the design spectrum's.
    [[nodiscard]] std::vector<double> sd(std::span<const Oscillator> oscillators, const Task& task = {}) const;

    /// What designSpectrum() would warn of at these periods.
    [[nodiscard]] std::vector<std::string> rangeWarnings(std::span<const double> periods) const;

    /// The processed and scaled record, or the seeded motions that fit the spectrum. Only the first call takes time;
    /// a second caller waits for it, and can be cancelled meanwhile. The reference lives as long as this object.
    [[nodiscard]] const MotionSet& motions(const Task& task = {}) const;

    /// For plan models. A record: as motions(). A spectrum: each of motions() with an independent synthetic `y`.
    [[nodiscard]] const MotionSet& pairs(const Task& task = {}) const;

    /// All that there is to say of those motions, for a structure with this first period. Throws InputError where an
    /// imported spectrum ends before that period, since its motions would hardly shake the structure.
    [[nodiscard]] std::vector<std::string> motionWarnings(double firstPeriod, const Task& task = {}) const;

    /// The factor on the source: `scale` times what brings a record to its PGA, PGV or target spectrum.
    [[nodiscard]] double scaleFactor() const { return m_factor; }

    // For reports, each without a full stop.
    [[nodiscard]] std::string sourceText() const;     ///< The code and its parameters, or the file and its processing.
    [[nodiscard]] std::string scalingText() const;    ///< Such as "scaled by 1.48 to a PGV of 0.5 m/s".
    [[nodiscard]] std::string correctionText() const; ///< The damping rule of designSpectrum().

    /// What reading and processing the source raised. Each names the hazard.
    [[nodiscard]] const std::vector<std::string>& warnings() const { return m_warnings; }

    struct Source; ///< The unscaled part, which similar hazards share.
    /// For core/motion alone: see detail/hazard_source.h.
    [[nodiscard]] Source& source() const { return *m_source; }
    /// For HazardCache. `similar` has the same source or is null; `target` is that of a record's spectrum match.
    PreparedHazard(Hazard hazard, const PreparedHazard* similar, const PreparedHazard* target, const Task& task);
    ~PreparedHazard();

private:
    struct ScaledMotions;
    Hazard m_hazard;
    std::shared_ptr<Source> m_source;
    std::unique_ptr<ScaledMotions> m_motions;
    double m_factor = 1;
    std::vector<std::string> m_warnings;
};

} // namespace dashpot
