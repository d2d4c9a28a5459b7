#pragma once

#include "core/model/ground_motion.h"
#include "core/model/imported_file.h"

#include <cstdint>
#include <optional>

namespace dashpot {

struct CodeHazard {
    std::string code;      ///< "jra", "bsl", "asce7", "ec8" or "gb50011".
    Parameters parameters; ///< By project key. The code itself checks them.
    bool operator==(const CodeHazard&) const = default;
};

struct SpectrumPoint {
    double period = 0;
    double sa = 0; ///< Pseudo-acceleration.
    bool operator==(const SpectrumPoint&) const = default;
};

struct SpectrumHazard {
    std::optional<ImportedFile> file;  ///< Absent: the points were typed.
    std::vector<SpectrumPoint> points; ///< At 5% damping, by rising period, before `scale`.
    int periodPower = 0; ///< Sa × period^this is linear between points: 1 for a table of pSv, 2 for one of Sd.
    bool operator==(const SpectrumHazard&) const = default;
};

/// Applied to a record in this order, before any scaling. The default leaves it as read.
struct Processing {
    std::optional<double> trimStart; ///< s
    std::optional<double> trimEnd;   ///< s
    std::optional<int> baselineOrder;
    std::optional<double> highPass; ///< Hz
    std::optional<double> lowPass;  ///< Hz
    bool operator==(const Processing&) const = default;
};

/// Scales a record to another hazard's spectrum over a range of periods.
struct SpectrumMatch {
    std::string target; ///< The name of a code or spectrum hazard.
    double fromPeriod = 0;
    double toPeriod = 0;
    bool spectral = false; ///< Spectral matching: the Fourier amplitudes are adjusted too, and the phases are kept.
    bool operator==(const SpectrumMatch&) const = default;
};

/// One channel of an imported record.
struct RecordComponent {
    ImportedFile file;
    std::shared_ptr<const GroundMotion> motion; ///< As read.
    bool operator==(const RecordComponent&) const = default;
};

struct RecordHazard {
    ImportedFile file;
    std::shared_ptr<const GroundMotion> motion; ///< The chosen channel as read, before processing and scaling.
    Processing processing;
    std::optional<double> pga; ///< At most one of pga, pgv and match is set.
    std::optional<double> pgv;
    std::optional<SpectrumMatch> match;
    /// The second record of a pair, which acts along y in a plan model. It takes the same processing and scale factor.
    std::optional<RecordComponent> y;
    bool operator==(const RecordHazard&) const = default;
};

struct DoubleImpulseHazard {
    double velocity = 0;
    bool operator==(const DoubleImpulseHazard&) const = default;
};

/// The motions that stand for a spectrum in time history.
struct Synthesis {
    enum class Envelope {
        Standard, ///< Rises for 1/8 of the duration and holds until 5/8.
        Jennings, ///< Of notification waves, whose fit it also asks for. Rises for 1/24 and holds until 7/24.
    };

    std::size_t motions = 7;
    std::uint64_t seed = 1;
    double duration = 30;
    Envelope envelope = Envelope::Standard;
    std::optional<double> fitFrom;       ///< s. The shortest fitted period. Absent: about 0.1 s.
    std::optional<double> fitTo;         ///< s. The longest. Absent: 5 s, or the spectrum's end if that comes first.
    std::vector<RecordComponent> phases; ///< The first motions take the phases and durations of these records.
    bool operator==(const Synthesis&) const = default;
};

struct Hazard {
    std::string name;
    std::variant<CodeHazard, SpectrumHazard, RecordHazard, DoubleImpulseHazard> source;
    double scale = 1; ///< Applied last.
    Synthesis synthesis;
    std::string correction; ///< The code whose damping correction applies. Empty: a code's own, else "jra".

    [[nodiscard]] bool isRecord() const { return std::holds_alternative<RecordHazard>(source); }
    [[nodiscard]] bool isDoubleImpulse() const { return std::holds_alternative<DoubleImpulseHazard>(source); }
    /// A code or an imported spectrum.
    [[nodiscard]] bool isSpectrum() const { return !isRecord() && !isDoubleImpulse(); }
    bool operator==(const Hazard&) const = default;
};

/// Throws InputError naming the hazard and the field. A code's parameters are checked in core/motion.
void validate(const Hazard& hazard);

} // namespace dashpot
