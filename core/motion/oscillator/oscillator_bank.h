#pragma once

#include "core/model/ground_motion.h"
#include "core/model/task.h"

#include <memory>
#include <span>

namespace dashpot {

/// Oscillators made ready once, for the spectra of many motions with one step. The results are those of
/// responseSpectrum(), bit for bit. May be used from several threads at once.
class OscillatorBank {
public:
    OscillatorBank() = default;
    /// No period may be 0. With `slack`, the results come sooner and may be low by twice that share.
    OscillatorBank(std::span<const double> periods, double damping, double dt, double slack = 0);

    /// Pseudo-acceleration by period. The motion must have the bank's step.
    [[nodiscard]] std::vector<double> sa(const GroundMotion& motion, const Task& task = {}) const;

private:
    struct Groups;
    std::shared_ptr<const Groups> m_groups;
};

} // namespace dashpot
