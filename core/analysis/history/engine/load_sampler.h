#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace dashpot::engine {

/// A history that is linear between its samples, as the time steps see it.
///
/// The second difference of a displacement is exactly the mean of its acceleration under a triangle that reaches one
/// step to either side. Taking the load the same way loses none of its corners, even at a step longer than its own.
class LoadSampler {
public:
    LoadSampler() = default;
    /// `samples` must outlive it. `mostAtOnce` is the largest count that means() will be asked for.
    LoadSampler(std::span<const double> samples, double dt, double step, std::size_t mostAtOnce);

    /// The triangular means at `count` steps from `first` on, valid until the next call.
    [[nodiscard]] const double* means(std::size_t first, std::size_t count);
    /// The history's own value.
    [[nodiscard]] double at(std::size_t stepIndex) const;
    [[nodiscard]] bool sameAs(const LoadSampler& other) const;

private:
    [[nodiscard]] double atPosition(double position) const;
    void interpolate(std::ptrdiff_t firstPoint, std::size_t count);

    std::span<const double> m_samples;
    std::size_t m_pointsPerStep = 1; ///< Enough that no sample is passed over.
    double m_samplesPerPoint = 1;
    std::vector<double> m_weights; ///< Of the points from one step before to one step after.
    std::vector<double> m_points;
    std::vector<double> m_means;
};

} // namespace dashpot::engine
