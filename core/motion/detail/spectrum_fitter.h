#pragma once

#include "core/motion/oscillator/oscillator_bank.h"
#include "core/motion/synthesis.h"

#include <complex>
#include <random>

// The correction of Fourier amplitudes that synthesis and spectral matching share.
namespace dashpot {

/// About one period for each `spacing` of relative change, both ends included.
[[nodiscard]] std::vector<double> periodsBySpacing(double from, double to, double spacing);

struct FittedMotion {
    GroundMotion motion;
    std::vector<double> sa;     ///< At the control periods.
    std::vector<double> fineSa; ///< At the periods where the misfit is judged.
    double misfit = std::numeric_limits<double>::infinity();
    FitMeasures measures;
};

struct FitOptions {
    double dt = 0;
    /// Of OscillatorBank. A hazard's own motions have none, so that they never change.
    double slack = 0;
    /// Corrections fade where the envelope is below 1 / this.
    double envelopeGain = 3;
};

/// Judges a fit between the control periods too.
class FitJudge {
public:
    FitJudge(const SynthesisTarget& target, const PeriodRange& fitted, const FitOptions& options);

    /// Fills in `fineSa`, `misfit` and `measures`.
    void judge(FittedMotion& fit, const Task& task) const;
    /// Scales a judged motion so that its mean spectral ratio is 1.
    void centre(FittedMotion& fit) const;
    [[nodiscard]] double meanMisfit(std::span<const FittedMotion> fits) const;

private:
    std::vector<double> m_periods;
    std::vector<double> m_target;
    OscillatorBank m_bank;
};

/// The control periods and the envelope that all motions for one target share.
///
/// Outside the fitted range a few more periods steer the motion toward the target, within limits: no motion can follow
/// a curve that falls below its own PGA.
class SpectrumFitter {
public:
    /// `envelope` has one value a sample.
    SpectrumFitter(const SynthesisTarget& target, const PeriodRange& fitted, const FitOptions& options,
                   std::vector<double> envelope);

    /// Waves of random phase under the envelope, with about the right amplitudes.
    [[nodiscard]] GroundMotion firstGuess(std::mt19937_64& random) const;

    /// Corrects a motion of random phases toward `aim`. The ground ends at rest where it began.
    [[nodiscard]] FittedMotion fit(GroundMotion motion, const std::vector<double>& aim, const Task& task) const;

    /// Corrects a record toward the target. The ground ends with this velocity and displacement.
    [[nodiscard]] FittedMotion fitRecord(GroundMotion motion, double velocity, double displacement,
                                         const Task& task) const;

    /// The target, leaning a little against the errors of the motions so far, so that the mean fits more closely.
    [[nodiscard]] std::vector<double> aimAfter(std::span<const FittedMotion> earlier) const;

private:
    /// Where a Fourier bin lies among the control periods.
    struct BinPlace {
        std::size_t above = 0;
        double share = 0;
        double fade = 0;
    };

    [[nodiscard]] double binPeriod(std::size_t bin) const;
    [[nodiscard]] std::span<const double> fittedPart(const std::vector<double>& values) const;
    void placeBins();
    void applyByPeriod(std::vector<std::complex<double>>& bins, const std::vector<double>& factors) const;
    void correct(GroundMotion& motion, const std::vector<double>& sa, const std::vector<double>& aim,
                 std::vector<double>& gain, double sharpening) const;

    double m_dt;
    double m_envelopeGain;
    std::vector<double> m_envelope;
    std::size_t m_length; ///< Of the transforms.
    std::vector<double> m_periods;
    std::vector<double> m_target;
    std::size_t m_firstFitted = 0;
    std::size_t m_endFitted = 0;
    std::vector<BinPlace> m_bins;
    OscillatorBank m_bank;
};

} // namespace dashpot
