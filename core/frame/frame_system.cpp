#include "core/frame/frame_system.h"

#include "core/analysis/linear/inherent_damping.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/numerics/linear_solve.h"

namespace dashpot {
namespace {

constexpr double shortestChord = 1e-6;
/// A freedom that keeps less than this share of its own stiffness, once those before it are set free, has none.
constexpr double leastPivot = 1e-11;

/// The nodes that move most in the deflection that takes least force: "5, 6".
std::string mechanismNodes(const Eigen::MatrixXd& stiffness, const std::vector<std::array<Eigen::Index, 3>>& freedoms) {
    const Eigen::VectorXd scale =
        stiffness.diagonal().cwiseMax(1e-14 * stiffness.diagonal().maxCoeff() + 1e-100).cwiseSqrt().cwiseInverse();
    const Eigen::VectorXd shape =
        scale.cwiseProduct(symmetricEigenpairs(scale.asDiagonal() * stiffness * scale.asDiagonal()).vectors.col(0));
    Eigen::VectorXd motion = Eigen::VectorXd::Zero(static_cast<Eigen::Index>(freedoms.size()));
    for (Eigen::Index node = 0; node < motion.size(); ++node)
        for (const auto direction : {FrameSystem::X, FrameSystem::Y})
            if (freedoms[node][direction] != FrameSystem::held)
                motion[node] = std::hypot(motion[node], shape[freedoms[node][direction]]);
    std::string text;
    int named = 0;
    for (Eigen::Index node = 0; node < motion.size() && named <= 8; ++node)
        if (motion[node] >= 0.1 * motion.maxCoeff())
            text += (text.empty() ? "" : ", ") + (++named > 8 ? "…" : std::to_string(node + 1));
    return named == 1 ? sentence("node {}", text) : sentence("nodes {}", text);
}

} // namespace

FrameSystem::FrameSystem(FrameModel frame) : m_frame(std::move(frame)) {
    numberFreedoms();
    requireLengths();
    assemble();
    factorize();
    m_modal = modalModel(m_linear);
    m_modal.damping.diagonal() = 2 * m_frame.dampingRatio * m_modal.omega;
}

void FrameSystem::numberFreedoms() {
    const std::size_t nodes = m_frame.nodes.size();
    std::vector<bool> joined(nodes);
    std::vector<bool> turns(nodes);
    for (const FrameMember& member : m_frame.members) {
        joined[member.from] = joined[member.to] = true;
        if (member.type == FrameMember::Type::Beam)
            turns[member.from] = turns[member.to] = true;
    }
    Eigen::Index count = 0;
    bool shaken = false;
    for (std::size_t i = 0; i < nodes; ++i) {
        const FrameNode& node = m_frame.nodes[i];
        const auto damps = [i](const FrameDamper& damper) { return damper.from == i || damper.to == i; };
        if (!joined[i] && (node.movesInX() || std::none_of(m_frame.dampers.begin(), m_frame.dampers.end(), damps)))
            throw InputError(sentence("frame, node {}", i + 1), sentence("it is not connected to any member"));
        m_freedoms.push_back({node.movesInX() ? count++ : held,
                              node.support == FrameNode::Support::Free ? count++ : held,
                              turns[i] && node.support != FrameNode::Support::Fixed ? count++ : held});
        shaken = shaken || (node.movesInX() && node.mass > 0);
    }
    if (!shaken)
        throw InputError("frame", sentence("no node that is free to move laterally has mass"), "mass");
    m_linear.mass.setZero(count, count);
    m_linear.stiffness.setZero(count, count);
    m_linear.influence.setZero(count);
}

void FrameSystem::requireLengths() const {
    const auto cause = [](const auto& link) {
        return sentence("it has zero length: nodes {} and {} coincide", link.from + 1, link.to + 1);
    };
    for (std::size_t i = 0; i < m_frame.members.size(); ++i)
        if (chord(m_frame.members[i].from, m_frame.members[i].to).length < shortestChord)
            throw InputError(sentence("frame, member {}", i + 1), cause(m_frame.members[i]));
    for (std::size_t i = 0; i < m_frame.dampers.size(); ++i)
        if (chord(m_frame.dampers[i].from, m_frame.dampers[i].to).length < shortestChord)
            throw InputError(sentence("frame, damper {}", i + 1), cause(m_frame.dampers[i]));
}

void FrameSystem::assemble() {
    for (std::size_t node = 0; node < m_frame.nodes.size(); ++node) {
        for (const Direction direction : {X, Y}) {
            if (const Eigen::Index i = freedom(node, direction); i != held) {
                m_linear.mass(i, i) = m_frame.nodes[node].mass;
                m_linear.influence[i] = direction == X ? 1 : 0;
            }
        }
    }
    for (std::size_t member = 0; member < m_frame.members.size(); ++member) {
        const Eigen::Matrix<double, 6, 6> k = memberStiffness(member);
        const std::array<Eigen::Index, 6> at = memberFreedoms(member);
        for (int i = 0; i < 6; ++i)
            for (int j = 0; j < 6; ++j)
                if (at[i] != held && at[j] != held)
                    m_linear.stiffness(at[i], at[j]) += k(i, j);
    }
}

void FrameSystem::factorize() {
    std::optional<Eigen::MatrixXd> factor = choleskyFactor(m_linear.stiffness);
    if (!factor || !(factor->diagonal().array().square() > leastPivot * m_linear.stiffness.diagonal().array()).all())
        throw InputError("frame", sentence("it is a mechanism: {} can move without straining a member",
                                           mechanismNodes(m_linear.stiffness, m_freedoms)));
    m_factor = std::move(*factor);
}

Eigen::Matrix<double, 6, 6> FrameSystem::memberStiffness(std::size_t member) const {
    using Vector6 = Eigen::Matrix<double, 6, 1>;
    const FrameMember& given = m_frame.members[member];
    const FrameChord line = chord(given.from, given.to);
    const Vector6 stretch{-line.cos, -line.sin, 0, line.cos, line.sin, 0};
    Eigen::Matrix<double, 6, 6> k =
        given.modulus * memberArea(m_frame, member) / line.length * stretch * stretch.transpose();
    if (given.type == FrameMember::Type::Beam) {
        // With a and b the end rotations against the chord, the energy is EI / L (3 (a + b)² + (a - b)²) / 2.
        const double s = 2 * line.sin / line.length;
        const double c = 2 * line.cos / line.length;
        const Vector6 sum{-s, c, 1, s, -c, 1};
        const Vector6 difference{0, 0, 1, 0, 0, -1};
        k += given.modulus * given.inertia / line.length *
             (3 * sum * sum.transpose() + difference * difference.transpose());
    }
    return k;
}

std::array<Eigen::Index, 6> FrameSystem::memberFreedoms(std::size_t member) const {
    const auto& from = m_freedoms[m_frame.members[member].from];
    const auto& to = m_freedoms[m_frame.members[member].to];
    return {from[X], from[Y], from[Rotation], to[X], to[Y], to[Rotation]};
}

Eigen::Index FrameSystem::freedom(std::size_t node, Direction direction) const {
    return m_freedoms[node][direction];
}

FrameChord FrameSystem::chord(std::size_t from, std::size_t to) const {
    const FramePoint a = nodePosition(m_frame, from);
    const FramePoint b = nodePosition(m_frame, to);
    const double length = std::hypot(b.x - a.x, b.y - a.y);
    return {length, (b.x - a.x) / length, (b.y - a.y) / length};
}

LinearModel FrameSystem::rayleighModel() const {
    const auto omega = [this](std::size_t mode) {
        return m_modal.omega[static_cast<Eigen::Index>(std::min<std::size_t>(mode, m_modal.omega.size() - 1))];
    };
    const RayleighFactors factors =
        rayleighFactors(m_frame.dampingRatio, omega(m_frame.rayleighModes[0]), omega(m_frame.rayleighModes[1]));
    LinearModel model = m_linear;
    model.damping = factors.mass * model.mass + factors.stiffness * model.stiffness;
    return model;
}

std::vector<LinearDamper> FrameSystem::dampers() const {
    std::vector<LinearDamper> acting;
    for (const FrameDamper& damper : m_frame.dampers)
        if (!damper.added && damper.c > 0)
            acting.push_back({elongation(damper.from, damper.to), damper.c});
    return acting;
}

Eigen::VectorXd FrameSystem::deflection(const Eigen::VectorXd& load) const {
    const Eigen::VectorXd half = m_factor.triangularView<Eigen::Lower>().solve(load);
    return m_factor.transpose().triangularView<Eigen::Upper>().solve(half);
}

Eigen::VectorXd FrameSystem::gravityDeflection() const {
    return deflection(standardGravity * m_linear.mass.diagonal().array() * (m_linear.influence.array() - 1));
}

void FrameSystem::addTerm(Gauge& gauge, std::size_t node, Direction direction, double weight) const {
    if (freedom(node, direction) != held && weight != 0)
        gauge.terms.push_back({freedom(node, direction), weight});
}

Gauge FrameSystem::displacement(std::size_t node, Direction direction) const {
    Gauge gauge;
    addTerm(gauge, node, direction, 1);
    return gauge;
}

Gauge FrameSystem::elongation(std::size_t from, std::size_t to, double factor) const {
    const FrameChord line = chord(from, to);
    Gauge gauge;
    addTerm(gauge, from, X, -factor * line.cos);
    addTerm(gauge, from, Y, -factor * line.sin);
    addTerm(gauge, to, X, factor * line.cos);
    addTerm(gauge, to, Y, factor * line.sin);
    return gauge;
}

Gauge FrameSystem::axialForce(std::size_t member) const {
    const FrameMember& given = m_frame.members[member];
    return elongation(given.from, given.to,
                      given.modulus * memberArea(m_frame, member) / chord(given.from, given.to).length);
}

Gauge FrameSystem::verticalReaction(std::size_t node) const {
    Gauge gauge;
    for (std::size_t member = 0; member < m_frame.members.size(); ++member) {
        const FrameMember& given = m_frame.members[member];
        if (given.from != node && given.to != node)
            continue;
        const Eigen::Matrix<double, 6, 6> k = memberStiffness(member);
        const std::array<Eigen::Index, 6> at = memberFreedoms(member);
        for (int j = 0; j < 6; ++j)
            if (at[j] != held)
                gauge.terms.push_back({at[j], k(given.from == node ? Y : Y + 3, j)});
    }
    return gauge;
}

} // namespace dashpot
