#pragma once

#include "core/identify/methods/regression.h"

namespace dashpot::identification {

/// A pole of the state-space models that recurs as their order grows.
struct SubspaceMode {
    Complex s;
    Eigen::VectorXcd shape; ///< By channel, of unit length.
    double dt = 0;          ///< The step of the models that gave it.
    double evidence = 0;    ///< How much better the past predicts its future than chance would: 1 is chance.
    bool confirmed = false; ///< Its evidence is strong, and models at another step have it too.
    Complex spread;         ///< How far each part of the pole lies from that at other steps; 0 if none has it.
};

/// Stochastic subspace identification by canonical variate analysis, at steps an octave apart, by rising frequency.
/// `channels` are centred and scaled alike; `signals` gives their step and the input. What the input does not explain
/// is taken as the response to random forces, so it does not bias the poles.
[[nodiscard]] std::vector<SubspaceMode> subspaceModes(const std::vector<Signal>& channels, const Measurement& signals,
                                                      const Task& task);

/// The modal assurance criterion: 1 for parallel shapes, 0 for orthogonal ones.
[[nodiscard]] double assurance(const Eigen::VectorXcd& a, const Eigen::VectorXcd& b);

/// The real vector that is nearest to a multiple of `shape`.
[[nodiscard]] VectorXd realShape(const Eigen::VectorXcd& shape);

/// The channels, each times its weight, summed.
[[nodiscard]] Signal weightedSum(const std::vector<Signal>& channels, const VectorXd& weights);

} // namespace dashpot::identification
