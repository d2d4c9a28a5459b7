#include "core/analysis/linear/layout_model.h"

#include "core/analysis/linear/stack_eigenproblem.h"
#include "core/numerics/linear_solve.h"

#include <algorithm>
#include <deque>
#include <mutex>
#include <numeric>

namespace dashpot {
namespace {

/// Puts a layout's devices on a structure's matrices.
class LayoutAssembler {
public:
    LayoutAssembler(const Building& building, std::shared_ptr<const Structure> structure,
                    const std::vector<LinearDevice>& devices)
        : m_building(building), m_structure(std::move(structure)), m_bayStiffness(m_structure->bays.size()) {
        const auto own = static_cast<Eigen::Index>(m_structure->freedoms.size());
        const Eigen::Index count =
            own + std::count_if(devices.begin(), devices.end(), [](const LinearDevice& d) { return d.addsFreedom(); });
        for (Eigen::MatrixXd* matrix : {&m_linear.mass, &m_linear.stiffness, &m_linear.damping})
            matrix->setZero(count, count);
        m_linear.stiffness.topLeftCorner(own, own) = stiffnessMatrix(*m_structure);
        m_linear.damping.topLeftCorner(own, own) = inherentDampingMatrix(*m_structure);
        m_linear.influence.setZero(count);
        if (m_structure->isPlan())
            m_linear.influenceY.setZero(count);
        for (const Structure::Freedom& freedom : m_structure->freedoms)
            addFreedom(freedom);
        m_isChain = building.isShearStack() && count == own;
    }

    void add(const Damper& damper, const LinearDevice& device, const Gauge& across, Gauge& stroke) {
        if (device.mass > 0) {
            const Gauge moves = addFreedom({.mass = device.mass, .influence = {1, 0}, .lastFloor = damper.story});
            stroke = combined(moves, m_structure->floors[damper.story].x, -1);
        } else if (device.inertance > 0) {
            stroke = addFreedom({.mass = device.inertance, .lastFloor = damper.story});
            addOuterProduct(m_linear.stiffness, combined(across, stroke, -1), device.support);
        }
        addOuterProduct(m_linear.stiffness, stroke, device.stiffness);
        m_bayStiffness[damper.story] += device.stiffness;
        m_isChain = m_isChain && (device.stiffness == 0 || damper.lowestStory() == damper.story);
    }

    void replace(const std::vector<EquivalentSpring>& bays) {
        for (std::size_t i = 0; i < bays.size(); ++i) {
            const Structure::Bay& bay = m_structure->bays[i];
            const Gauge& deformation = m_structure->links[i].deformation;
            const double change = bays[i].stiffness - bay.initialStiffness();
            addOuterProduct(m_linear.stiffness, deformation, change);
            m_bayStiffness[i] += change;
            if (bay.law && bay.tangentDamping > 0) // Over a cycle the mean tangent is the secant.
                addOuterProduct(m_linear.damping, deformation,
                                bay.tangentDamping * bay.law->stiffness * change / bay.initialStiffness());
            if (bays[i].dampingRatio > 0)
                m_loops.push_back({deformation, 2 * bays[i].dampingRatio * bays[i].stiffness, bay.direction});
        }
    }

    void finish(LayoutModel& model) {
        m_linear.eliminationOrder.resize(m_rank.size());
        std::iota(m_linear.eliminationOrder.begin(), m_linear.eliminationOrder.end(), 0);
        std::stable_sort(m_linear.eliminationOrder.begin(), m_linear.eliminationOrder.end(),
                         [&](Eigen::Index a, Eigen::Index b) { return m_rank[a] < m_rank[b]; });
        const auto modal = std::make_shared<ModalModel>(m_isChain ? chainModes() : modalModel(m_linear));
        model.modal = modal;
        // A loop loses as much at any frequency. Each mode takes it by its strain energy, which a matrix over the
        // freedoms cannot say: there it is the dashpot of the first mode.
        for (const Loop& loop : m_loops) {
            const Eigen::VectorXd scaled =
                modalReadings(*modal, {loop.deformation}).row(0).transpose().cwiseQuotient(modal->omega.cwiseSqrt());
            modal->damping.noalias() += loop.lossStiffness * scaled * scaled.transpose();
            addOuterProduct(m_linear.damping, loop.deformation, loop.lossStiffness / model.firstOmega(loop.direction));
        }
        model.linear = std::make_shared<const LinearModel>(std::move(m_linear));
    }

private:
    struct Loop {
        Gauge deformation;
        double lossStiffness = 0;
        Direction direction = Direction::X;
    };

    Gauge addFreedom(const Structure::Freedom& freedom) {
        const auto index = static_cast<Eigen::Index>(m_rank.size());
        m_linear.mass(index, index) = freedom.mass;
        m_linear.influence[index] = freedom.influence[0];
        if (m_structure->isPlan())
            m_linear.influenceY[index] = freedom.influence[1];
        m_rank.push_back(freedom.lastFloor);
        return {{{index, 1}}};
    }

    [[nodiscard]] ModalModel chainModes() const {
        std::vector<double> stiffness = initialStiffness(m_building);
        for (std::size_t i = 0; i < stiffness.size(); ++i)
            stiffness[i] += m_bayStiffness[i];
        return modalModel(m_linear, stackEigenpairs(m_building, stiffness, EigenParts::ValuesAndVectors));
    }

    const Building& m_building;
    std::shared_ptr<const Structure> m_structure;
    LinearModel m_linear;
    std::vector<std::size_t> m_rank;    ///< By freedom: its place in the elimination.
    std::vector<double> m_bayStiffness; ///< What is added to each story of a chain.
    std::vector<Loop> m_loops;
    bool m_isChain = false;
};

LayoutModel bareModel(const Building& building) {
    constexpr std::size_t kept = 4;
    static std::mutex mutex;
    static std::deque<std::pair<Building, LayoutModel>> recent;
    {
        const std::lock_guard lock(mutex);
        for (const auto& [key, model] : recent)
            if (key == building)
                return model;
    }
    LayoutModel model{compiledStructure(building)};
    LayoutAssembler(building, model.structure, {}).finish(model);
    const std::lock_guard lock(mutex);
    recent.emplace_front(building, model);
    if (recent.size() > kept)
        recent.pop_back();
    return model;
}

template <typename Pick>
std::vector<Gauge> gaugesByBay(const Structure& structure, Pick pick) {
    std::vector<Gauge> gauges;
    for (std::size_t i = 0; i < structure.bays.size(); ++i)
        gauges.push_back(pick(i));
    return gauges;
}

} // namespace

double LayoutModel::firstOmega(Direction direction) const {
    Eigen::Index heaviest = 0;
    if (structure->isPlan())
        (direction == Direction::X ? modal->beta : modal->betaY).cwiseAbs().maxCoeff(&heaviest);
    return modal->omega[heaviest];
}

double LayoutModel::firstOmega(const Damper& damper) const {
    return firstOmega(structure->bays[structure->lineOf(damper.line)].direction);
}

bool LayoutModel::hasCloseModes() const {
    return structure->isPlan() || linear->influence.size() > static_cast<Eigen::Index>(structure->freedoms.size());
}

LayoutModel layoutModel(const Building& building, const std::vector<Damper>& dampers) {
    LayoutModel model = bareModel(building);
    if (dampers.empty())
        return model;
    validateIn(building, Layout{"dampers", dampers});
    requireNoPowerLaw(dampers);
    // What a brace passes on depends on the frequency, which the devices' springs change in turn.
    const bool braced = std::any_of(dampers.begin(), dampers.end(), [](const Damper& d) { return d.braceStiffness; });
    for (int pass = 0; pass < 4; ++pass) {
        std::vector<LinearDevice> devices;
        for (const Damper& damper : dampers)
            devices.push_back(linearDevice(damper, model.firstOmega(damper), 0));
        const double before = model.modal->omega[0];
        model = layoutModel(building, dampers, devices, {});
        if (!braced || std::abs(model.modal->omega[0] / before - 1) < 1e-5)
            break;
    }
    return model;
}

LayoutModel layoutModel(const Building& building, const std::vector<Damper>& dampers,
                        const std::vector<LinearDevice>& devices, const std::vector<EquivalentSpring>& bays) {
    LayoutModel model = bareModel(building);
    const Structure& structure = *model.structure;
    model.devices = devices;
    for (std::size_t j = 0; j < dampers.size(); ++j) {
        const Damper& damper = dampers[j];
        model.across.push_back(
            structure.strokeAcross(damper.lowestStory(), damper.story, structure.lineOf(damper.line)));
        model.dashpots.push_back({model.across.back(), devices[j].c});
    }
    const auto changesModes = [](const LinearDevice& device) { return device.stiffness > 0 || device.addsFreedom(); };
    if (bays.empty() && std::none_of(devices.begin(), devices.end(), changesModes))
        return model;
    LayoutAssembler assembler(building, model.structure, devices);
    for (std::size_t j = 0; j < dampers.size(); ++j) {
        assembler.add(dampers[j], devices[j], model.across[j], model.dashpots[j].stroke);
        if (devices[j].mass > 0)
            model.across[j] = model.dashpots[j].stroke;
    }
    assembler.replace(bays);
    assembler.finish(model);
    return model;
}

ModalModel withStaticShapes(const LayoutModel& model) {
    const LinearModel& linear = *model.linear;
    ModalModel modal = *model.modal;
    std::vector<Eigen::Index> light;
    for (Eigen::Index i = 0; i < linear.mass.rows(); ++i)
        if (linear.mass(i, i) == 0)
            light.push_back(i);
    if (light.empty())
        return modal;
    const Eigen::Index modes = modal.omega.size();
    const auto added = static_cast<Eigen::Index>(light.size());
    // Their inertia is then under a hundred-thousandth of their stiffness at the frequency of any mode.
    const double omega = 400 * modal.omega[modes - 1];
    Eigen::MatrixXd shapes = Eigen::MatrixXd::Zero(linear.mass.rows(), added);
    shapes(light, Eigen::all) = omega * inverse(choleskyFactor(linear.stiffness(light, light)).value().transpose());
    modal.staticShapes = added;
    modal.omega.conservativeResizeLike(Eigen::VectorXd::Constant(modes + added, omega));
    modal.beta.conservativeResizeLike(Eigen::VectorXd::Zero(modes + added));
    modal.shapes.conservativeResize(Eigen::NoChange, modes + added);
    modal.shapes.rightCols(added) = shapes;
    const Eigen::MatrixXd coupling = modal.shapes.transpose() * (linear.damping * shapes);
    modal.damping.conservativeResize(modes + added, modes + added);
    modal.damping.rightCols(added) = coupling;
    modal.damping.bottomRows(added) = coupling.transpose();
    return modal;
}

std::vector<Gauge> bayDisplacements(const Structure& structure) {
    return gaugesByBay(structure, [&](std::size_t i) { return structure.bays[i].displacement; });
}

std::vector<Gauge> bayDrifts(const Structure& structure) {
    return gaugesByBay(structure,
                       [&](std::size_t i) { return structure.links[structure.bays[i].driftLink].deformation; });
}

std::vector<Gauge> bayShearDrifts(const Structure& structure) {
    return gaugesByBay(structure, [&](std::size_t i) { return structure.links[i].deformation; });
}

Envelope linearEnvelope(const Structure& structure, const GaugePeaks& peaks) {
    Envelope byBay{.displacement = peaks(bayDisplacements(structure)), .drift = peaks(bayDrifts(structure))};
    bool rotates = false;
    for (std::size_t i = 0; i < structure.bays.size(); ++i)
        rotates = rotates || structure.bays[i].driftLink != i;
    byBay.shearDrift = rotates ? peaks(bayShearDrifts(structure)) : byBay.drift;
    if (!structure.isPlan())
        return byBay;
    Envelope plan;
    plan.lines.resize(structure.lineCount());
    for (const auto list : {&Envelope::displacement, &Envelope::drift, &Envelope::shearDrift}) {
        (plan.*list).resize(structure.floors.size());
        for (std::size_t i = 0; i < structure.bays.size(); ++i) {
            const Structure::Bay& bay = structure.bays[i];
            (plan.lines[bay.line].*list).push_back((byBay.*list)[i]);
            (plan.*list)[bay.story] = std::max((plan.*list)[bay.story], (byBay.*list)[i]);
        }
    }
    return plan;
}

} // namespace dashpot
