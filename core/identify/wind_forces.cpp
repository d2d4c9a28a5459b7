#include "core/identify/wind_forces.h"

#include "core/analysis/linear/modes.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/numerics/fft.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <random>

namespace dashpot {
namespace {

using WindLines = std::vector<std::complex<double>>;

/// The modulus of each line for a signal of unit variance. Line k lies at k / duration Hz.
std::vector<double> liftAmplitudes(const WindSettings& wind, std::size_t lines, std::size_t length) {
    std::vector<double> amplitudes(lines);
    for (std::size_t k = 1; k < lines; ++k) {
        const double r = static_cast<double>(k) / (wind.duration * sheddingFrequency(wind));
        amplitudes[k] = r / (std::pow(1 - r * r, 2) + std::pow(2 * wind.bandwidth * r, 2));
    }
    const double total = std::accumulate(amplitudes.begin(), amplitudes.end(), 0.0);
    for (double& amplitude : amplitudes)
        amplitude = static_cast<double>(length) * std::sqrt(amplitude / (2 * total));
    return amplitudes;
}

/// Keeps the share `correlation` of the lines, and adds the rest afresh. Each floor has a generator of its own, so
/// that a line keeps its value when an edit of the building changes their number.
void renewWindLines(WindLines& lines, double correlation, std::uint64_t seed, std::size_t floor) {
    std::seed_seq seeds{seed & 0xffffffffU, seed >> 32, std::uint64_t{floor}};
    std::mt19937 random(seeds);
    const auto uniform = [&] { return (static_cast<double>(random()) + 0.5) / 4294967296.0; };
    for (std::complex<double>& line : lines) {
        const double modulus = std::sqrt(-std::log(uniform()) * (1 - correlation * correlation));
        line = correlation * line + std::polar(modulus, 2 * std::numbers::pi * uniform());
    }
}

std::size_t windSampleCount(const Building& building, const WindSettings& wind) {
    const double firstMode = naturalFrequencies(building).front() / (2 * std::numbers::pi);
    const double samples = 40 * wind.duration * std::max(firstMode, sheddingFrequency(wind));
    if (wind.duration * std::min(firstMode, sheddingFrequency(wind)) < 10)
        throw InputError(
            "wind",
            sentence("{:g} s contain fewer than ten cycles of the vortex shedding or of the first mode", wind.duration),
            "duration");
    if (samples * static_cast<double>(building.stories.size()) > limits::samples)
        throw InputError(
            "wind",
            sentence("the floor forces would exceed the limit of {} samples; shorten the duration", limits::samples),
            "duration");
    return fastFftLength(static_cast<std::size_t>(samples));
}

FloorForces generatedWindForces(const Building& building, const WindSettings& wind, const Task& task) {
    const std::size_t length = windSampleCount(building, wind);
    const std::vector<double> amplitudes = liftAmplitudes(wind, length / 5, length);
    const std::vector<Story>& stories = building.stories;
    const double roof = std::accumulate(stories.begin(), stories.end(), 0.0,
                                        [](double sum, const Story& story) { return sum + story.height; });
    FloorForces forces{wind.duration / static_cast<double>(length)};
    WindLines white(amplitudes.size());
    WindLines shaped(amplitudes.size());
    double z = 0;
    for (std::size_t i = 0; i < stories.size(); ++i) {
        task.throwIfStopped();
        z += stories[i].height;
        renewWindLines(white, i == 0 ? 0 : std::exp(-stories[i].height / (wind.correlationLength * wind.width)),
                       wind.seed, i);
        const double face = wind.width * (stories[i].height + (i + 1 < stories.size() ? stories[i + 1].height : 0)) / 2;
        const double speed = wind.speed * std::pow(z / roof, wind.profileExponent);
        for (std::size_t k = 0; k < white.size(); ++k)
            shaped[k] = airDensity * speed * speed / 2 * face * wind.lift * amplitudes[k] * white[k];
        std::vector<double>& force = forces.force.emplace_back(inverseRealFft(shaped, length));
        const std::size_t rise = length / 20;
        for (std::size_t t = 0; t < rise; ++t)
            force[t] *= (1 - std::cos(std::numbers::pi * static_cast<double>(t) / static_cast<double>(rise))) / 2;
    }
    return forces;
}

} // namespace

double sheddingFrequency(const WindSettings& wind) {
    return wind.strouhal * wind.speed / wind.width;
}

FloorForces windForces(const Building& building, const WindSettings& wind, const Task& task) {
    validate(building);
    validate(wind);
    if (!wind.imported)
        return generatedWindForces(building, wind, task);
    if (wind.imported->force->size() != building.stories.size())
        throw InputError(wind.imported->file.name, sentence("it has forces for {} floors, and the building has {}",
                                                            wind.imported->force->size(), building.stories.size()));
    return {wind.imported->dt, *wind.imported->force};
}

} // namespace dashpot
