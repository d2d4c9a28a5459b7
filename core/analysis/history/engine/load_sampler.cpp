#include "core/analysis/history/engine/load_sampler.h"

#include <algorithm>
#include <cmath>

namespace dashpot::engine {

LoadSampler::LoadSampler(std::span<const double> samples, double dt, double step, std::size_t mostAtOnce)
    : m_samples(samples), m_means(mostAtOnce) {
    if (samples.empty())
        return;
    const double points = std::max(1.0, std::ceil(step / dt - 1e-9));
    m_pointsPerStep = static_cast<std::size_t>(points);
    m_samplesPerPoint = step / points / dt;
    m_points.resize((mostAtOnce + 1) * m_pointsPerStep + 1);
    const auto triangle = [points](double offset) { return std::max(0.0, points - std::abs(offset)); };
    for (std::size_t i = 0; i <= 2 * m_pointsPerStep; ++i) {
        const double offset = static_cast<double>(i) - points;
        m_weights.push_back((triangle(offset - 1) + 4 * triangle(offset) + triangle(offset + 1)) /
                            (6 * points * points));
    }
}

double LoadSampler::atPosition(double position) const {
    const auto last = static_cast<double>(m_samples.size()) - 1;
    if (position < 0 || position > last + 1e-6)
        return 0;
    if (position >= last)
        return m_samples.back();
    const auto index = static_cast<std::size_t>(position);
    return m_samples[index] + (position - static_cast<double>(index)) * (m_samples[index + 1] - m_samples[index]);
}

void LoadSampler::interpolate(std::ptrdiff_t firstPoint, std::size_t count) {
    const double spacing = m_samplesPerPoint;
    const auto end = firstPoint + static_cast<std::ptrdiff_t>(count);
    double* point = m_points.data();
    if (firstPoint < 0 || static_cast<double>(end) * spacing >= static_cast<double>(m_samples.size() - 1)) {
        for (std::ptrdiff_t i = firstPoint; i < end; ++i)
            *point++ = atPosition(static_cast<double>(i) * spacing);
        return;
    }
    const double* samples = m_samples.data();
    if (spacing == 1) {
        std::copy(samples + firstPoint, samples + end, point);
        return;
    }
    for (std::ptrdiff_t i = firstPoint; i < end; ++i) {
        const double position = static_cast<double>(i) * spacing;
        const auto index = static_cast<std::ptrdiff_t>(position);
        *point++ = samples[index] + (position - static_cast<double>(index)) * (samples[index + 1] - samples[index]);
    }
}

const double* LoadSampler::means(std::size_t first, std::size_t count) {
    if (m_samples.empty())
        return m_means.data();
    const std::size_t stride = m_pointsPerStep;
    interpolate((static_cast<std::ptrdiff_t>(first) - 1) * static_cast<std::ptrdiff_t>(stride),
                (count + 1) * stride + 1);
    const double* points = m_points.data();
    if (stride == 1) {
        for (std::size_t i = 0; i < count; ++i)
            m_means[i] = (points[i] + points[i + 2]) * (1.0 / 6) + points[i + 1] * (4.0 / 6);
    } else {
        for (std::size_t i = 0; i < count; ++i) {
            double sum = 0;
            for (std::size_t j = 0; j < m_weights.size(); ++j)
                sum += m_weights[j] * points[i * stride + j];
            m_means[i] = sum;
        }
    }
    if (first == 0) { // The history jumps to its first value; the points made it a ramp from the point before.
        const auto perStep = static_cast<double>(stride);
        m_means[0] -= m_samples[0] * (0.5 - 1 / (6 * perStep)) / perStep;
    }
    return m_means.data();
}

double LoadSampler::at(std::size_t stepIndex) const {
    return atPosition(static_cast<double>(stepIndex * m_pointsPerStep) * m_samplesPerPoint);
}

bool LoadSampler::sameAs(const LoadSampler& other) const {
    return m_samples.data() == other.m_samples.data() && m_pointsPerStep == other.m_pointsPerStep &&
           m_samplesPerPoint == other.m_samplesPerPoint;
}

} // namespace dashpot::engine
