#include "core/frame/frame_history.h"

#include "core/analysis/history/detail/newmark.h"
#include "core/frame/frame_gauges.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <Eigen/SparseCholesky>

#include <numbers>

namespace dashpot {
namespace {

using SparseFrameMatrix = Eigen::SparseMatrix<double>;
using FreedomValues = Eigen::Ref<const Eigen::VectorXd>;

/// The part of the bars' forces that the linear stiffness leaves out.
class BarExcess {
public:
    BarExcess(const FrameSystem& system, const std::vector<std::size_t>& members) {
        for (const std::size_t member : members) {
            const FrameMember& given = system.frame().members[member];
            const FrameChord chord = system.chord(given.from, given.to);
            m_bars.push_back({{system.freedom(given.from, FrameSystem::X), system.freedom(given.from, FrameSystem::Y),
                               system.freedom(given.to, FrameSystem::X), system.freedom(given.to, FrameSystem::Y)},
                              chord,
                              given.modulus * memberArea(system.frame(), member) / chord.length});
        }
    }

    [[nodiscard]] bool empty() const { return m_bars.empty(); }

    void addTo(Eigen::VectorXd& resistance, const FreedomValues& u) const {
        const auto at = [&](Eigen::Index i) { return i == FrameSystem::held ? 0 : u[i]; };
        for (const Bar& bar : m_bars) {
            const auto [length, cos, sin] = bar.chord;
            const double dx = at(bar.freedoms[2]) - at(bar.freedoms[0]);
            const double dy = at(bar.freedoms[3]) - at(bar.freedoms[1]);
            const double along = dx * cos + dy * sin;
            const double growth = 2 * length * along + dx * dx + dy * dy; // l² - L², without cancellation
            const double current = std::sqrt(length * length + growth);
            const double strain = growth / ((current + length) * current);
            const double fx = bar.stiffness * (strain * (length * cos + dx) - along * cos);
            const double fy = bar.stiffness * (strain * (length * sin + dy) - along * sin);
            const std::array<double, 4> forces{-fx, -fy, fx, fy};
            for (std::size_t k = 0; k < forces.size(); ++k)
                if (bar.freedoms[k] != FrameSystem::held)
                    resistance[bar.freedoms[k]] += forces[k];
        }
    }

private:
    struct Bar {
        std::array<Eigen::Index, 4> freedoms;
        FrameChord chord;
        double stiffness = 0;
    };
    std::vector<Bar> m_bars;
};

/// Factorises once, and iterates on the bars' excess forces in each step.
class FrameStepper {
public:
    FrameStepper(const FrameSystem& system, BarExcess bars, double dt, double firstGround)
        : m_bars(std::move(bars)), m_newmark(dt) {
        const LinearModel model = system.rayleighModel();
        const Eigen::MatrixXd damping = dampingMatrix(model, system.dampers());
        const Eigen::MatrixXd effective = model.stiffness + m_newmark.dynamicStiffness(model.mass, damping);
        m_stiffness = model.stiffness.sparseView();
        m_damping = damping.sparseView();
        m_solver.compute(SparseFrameMatrix(effective.sparseView()));
        m_mass = model.mass.diagonal();
        m_influence = model.influence;
        m_motion.setZero(m_mass.size(), 3);
        m_motion.col(2) = -firstGround * m_influence;
    }

    [[nodiscard]] FreedomValues displacement() const { return m_motion.col(0); }
    [[nodiscard]] FreedomValues acceleration() const { return m_motion.col(2); }
    [[nodiscard]] const Eigen::VectorXd& mass() const { return m_mass; }

    /// Returns whether the step found equilibrium.
    bool advance(double ground) {
        using Trial = detail::Newmark::Trial;
        m_newmark.predict(m_motion, detail::Newmark::Keep::Velocity);
        bool settled = false;
        return m_newmark.iterate(m_motion, [&](Eigen::VectorXd& correction) {
            if (settled)
                return Trial::Balanced;
            m_unbalanced = m_mass.cwiseProduct(m_motion.col(2) + ground * m_influence);
            m_unbalanced.noalias() += m_damping * m_motion.col(1);
            m_unbalanced.noalias() += m_stiffness * m_motion.col(0);
            m_bars.addTo(m_unbalanced, m_motion.col(0));
            correction = m_solver.solve(m_unbalanced);
            settled = m_bars.empty() || correction.norm() <= 1e-9 * m_motion.col(0).norm();
            return Trial::Unbalanced;
        });
    }

private:
    BarExcess m_bars;
    detail::Newmark m_newmark;
    SparseFrameMatrix m_stiffness;
    SparseFrameMatrix m_damping;
    Eigen::SimplicialLDLT<SparseFrameMatrix> m_solver;
    Eigen::VectorXd m_mass;
    Eigen::VectorXd m_influence;
    Eigen::VectorXd m_unbalanced;
    Eigen::MatrixX3d m_motion;
};

class FrameRecorder {
public:
    FrameRecorder(const ModalModel& modal, const FrameGauges& gauges, const Eigen::VectorXd& mass, double dt)
        : m_gauges(gauges) {
        const Eigen::Index modes = std::min<Eigen::Index>(3, modal.omega.size());
        const Eigen::VectorXd roof = modalReadings(modal, {gauges.roof}).leftCols(modes).transpose();
        m_modalRoof = mass.asDiagonal() * modal.shapes.leftCols(modes) * roof.asDiagonal();
        FramePeaks& peaks = m_history.peaks;
        peaks.displacement = peaks.acceleration = std::vector<double>(gauges.displacement.levelCount());
        peaks.driftRatio = peaks.netDriftRatio = std::vector<double>(gauges.driftRatio.levelCount());
        peaks.modalRoof.resize(modes);
        m_history.traces.modalRoof.resize(modes);
        m_history.traces.dt = dt;
    }

    void record(const FrameStepper& state, double ground, bool trace) {
        const FreedomValues u = state.displacement();
        FramePeaks& peaks = m_history.peaks;
        FrameTraces& traces = m_history.traces;
        const auto raise = [](double& peak, double value) { peak = std::max(peak, std::abs(value)); };
        const auto follow = [&](double& peak, std::vector<double>& samples, double value) {
            raise(peak, value);
            if (trace)
                samples.push_back(value);
        };
        follow(peaks.roof, traces.roof, reading(m_gauges.roof, u));
        follow(peaks.tilt, traces.tilt, reading(m_gauges.tilt, u));
        for (Eigen::Index s = 0; s < m_modalRoof.cols(); ++s)
            follow(peaks.modalRoof[s], traces.modalRoof[s], m_modalRoof.col(s).dot(u));
        if (trace)
            traces.frameDrift.push_back(reading(m_gauges.frameDrift, u));
        const auto raiseLevels = [&](std::vector<double>& byLevel, const LevelGauges& of, const FreedomValues& field,
                                     double offset) {
            for (std::size_t k = 0; k < of.gauges.size(); ++k)
                raise(byLevel[of.levelOf[k]], reading(of.gauges[k], field) + offset);
        };
        raiseLevels(peaks.displacement, m_gauges.displacement, u, 0);
        raiseLevels(peaks.acceleration, m_gauges.displacement, state.acceleration(), ground);
        raiseLevels(peaks.driftRatio, m_gauges.driftRatio, u, 0);
        raiseLevels(peaks.netDriftRatio, m_gauges.netDriftRatio, u, 0);
    }

    FrameHistory take() { return std::move(m_history); }

private:
    const FrameGauges& m_gauges;
    Eigen::MatrixXd m_modalRoof; ///< Freedoms × modes.
    FrameHistory m_history;
};

double fittingFrameStep(const ModalModel& modal) {
    double carried = 0;
    double omega = 5 * modal.omega[0];
    for (Eigen::Index s = 0; s < modal.omega.size() && carried < 0.9 * modal.totalMass; ++s) {
        carried += modal.beta[s] * modal.beta[s];
        omega = std::max(omega, modal.omega[s]);
    }
    return 2 * std::numbers::pi / omega / 20;
}

} // namespace

FrameHistory frameHistory(const FrameSystem& system, const GroundMotion& motion, const FrameHistoryOptions& options,
                          const Task& task) {
    const FrameGauges gauges(system);
    const double wanted = options.step > 0 ? options.step : std::max(fittingFrameStep(system.modal()), motion.dt / 40);
    const auto parts = static_cast<std::size_t>(std::ceil(motion.dt / wanted * (1 - 1e-9)));
    const double dt = motion.dt / static_cast<double>(parts);
    const double tail = std::min(2 * std::numbers::pi / system.modal().omega[0], 30.0);
    const std::size_t samples = motion.acceleration.size() + static_cast<std::size_t>(tail / motion.dt);
    const auto sample = [&](std::size_t k) { return k < motion.acceleration.size() ? motion.acceleration[k] : 0; };

    FrameStepper stepper(system, {system, options.largeDisplacement ? gauges.bars : std::vector<std::size_t>()}, dt,
                         sample(0));
    FrameRecorder recorder(system.modal(), gauges, stepper.mass(), motion.dt);
    recorder.record(stepper, sample(0), true);
    for (std::size_t k = 1; k < samples; ++k) {
        task.throwIfStopped();
        for (std::size_t part = 1; part <= parts; ++part) {
            const double ground =
                std::lerp(sample(k - 1), sample(k), static_cast<double>(part) / static_cast<double>(parts));
            if (!stepper.advance(ground))
                throw InputError("frame", sentence("at {:.2f} s the bars rotate so far that no equilibrium is found",
                                                   motion.dt * static_cast<double>(k)));
            recorder.record(stepper, ground, part == parts);
        }
    }
    return recorder.take();
}

} // namespace dashpot
