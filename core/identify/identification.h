#pragma once

#include "core/identify/measurement.h"
#include "core/model/identify_options.h"
#include "core/model/task.h"

// A building's natural frequencies and damping ratios from measured vibration.
//
// A survey first finds the modes: the poles of autoregressive models that stay put as the order grows and stand out
// of the noise, an octave at a time. Subspace models of all channels and the spectrum's peaks add those that it missed.
// It gives every method its band, decimation and order. Each method then reads each
// mode from its own curve, or says why it cannot. All assume a linear building; those that use the output alone also
// assume a free decay, or steady excitation whose spectrum is flat across the peak. See docs/damping-study.md.
namespace dashpot {

struct ModeEstimate {
    double frequency = 0; ///< Hz, undamped: |s| / 2 pi for a pole s.
    double dampingRatio = 0;
    std::optional<double> frequencyError; ///< One standard deviation of the random error, where the method gives it.
    std::optional<double> dampingError;
};

/// The curve that a method read, and what it made of it.
struct FitCurve {
    enum class Kind {
        Decay,          ///< Against time in s.
        Power,          ///< A power spectrum over its peak, against Hz.
        Amplitude,      ///< Against Hz.
        Phase,          ///< Degrees against Hz.
        Nyquist,        ///< Imaginary against real part.
        InverseNyquist, ///< The same of 1 / H.
    };
    Kind kind = Kind::Decay;
    std::vector<double> x, y;
    std::vector<double> fitX, fitY;
    bool fitIsPoints = false; ///< The crests or half-power points that were read, not a fitted line.
};

struct ModeReading {
    std::optional<ModeEstimate> estimate;
    std::string refusal; ///< Why there is no estimate.
    FitCurve curve;      ///< May be empty after a refusal.
    /// By channel, with +1 where the motion is largest. Empty unless the method reads all channels together.
    std::vector<double> shape;
};

struct StabilisationPole {
    std::size_t order = 0;
    double frequency = 0;
    double dampingRatio = 0;
    bool stable = false; ///< The order before had it too, within 1% in frequency and 10% in damping.
};

struct MethodResult {
    std::string method;                           ///< Its id.
    std::vector<ModeReading> modes;               ///< One for each mode asked for.
    std::string basis;                            ///< The curve and the settings that it used, without a full stop.
    std::vector<StabilisationPole> stabilisation; ///< Of ARX.
};

/// The whole band at a glance. The transfer functions and the coherence are empty without an input.
struct SpectrumOverview {
    std::vector<double> frequency, outputPower, h1, h2, hr, coherence;
    /// The largest three of the channels' spectral matrix, over the highest. Empty for one channel.
    std::vector<std::vector<double>> singularValues;
};

struct Identification {
    enum class Excitation { Measured, FreeDecay, Ambient };
    Excitation excitation = Excitation::Ambient;
    std::vector<MethodResult> methods;
    SpectrumOverview spectra;
    std::vector<std::string> warnings;
    std::size_t modesBelowBand = 0;  ///< Those that were seen, and passed over as the options ask.
    std::vector<double> passedPeaks; ///< Hz: strong peaks below the highest mode read that could not be read as modes.
    std::vector<double> tones;       ///< Hz: the steady tones in the output.

    /// The result to carry into a model: of the methods that read mode 1, the most accurate for this excitation.
    [[nodiscard]] const MethodResult* preferred() const;
};

struct IdentifyMethod {
    std::string id;                  ///< As on the command line and in the project file.
    std::string (*name)() = nullptr; ///< In the user's language.
    bool needsInput = false;
    bool readsAllChannels = false;
};

/// Decay methods, then spectra, then polynomial models, then those that read all channels.
[[nodiscard]] const std::vector<IdentifyMethod>& identifyMethods();

/// Throws InputError, listing the ids there are, when none matches.
[[nodiscard]] const IdentifyMethod& identifyMethod(const std::string& id);

/// Runs the methods with these ids; with none, all that the signals allow. Those that read all channels then run
/// only where there are several, or where no other method reads every mode. Throws InputError where no method could
/// work (see validate(Measurement); no mode to be found), or Cancelled. What one method cannot read is a refusal.
[[nodiscard]] Identification identify(const Measurement& measurement, const std::vector<std::string>& methods = {},
                                      const IdentifyOptions& options = {}, const Task& task = {});

} // namespace dashpot
