#include "ui/solver/live_modes.h"

#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/spectrum_response.h"
#include "core/motion/hazard_cache.h"
#include "ui/document/session.h"
#include "ui/figures/design/spectrum_figure.h"
#include "ui/solver/live_design.h"

namespace dashpot::ui {
namespace {

/// Plain dashpots that stand for the dampers, at the amplitude of the goal's first hazard where that matters.
std::optional<std::vector<Damper>> linearStandIns(const Project& project, const std::vector<Damper>& dampers,
                                                  HazardCache& cache, const Task& task) {
    if (!dependsOnAmplitude(dampers))
        return dampers;
    for (const Hazard* hazard : goalHazards(project))
        if (!hazard->isDoubleImpulse())
            return spectrumResponse(project.building, dampers, *cache.prepare(project, *hazard, task),
                                    Combination::SrssCd, task)
                .equivalentDampers;
    return std::nullopt;
}

} // namespace

LiveModes::LiveModes(Session& session, QObject* parent) : QObject(parent), m_session(session) {
    connect(&session.document(), &Document::changed, this, &LiveModes::follow);
    connect(&session, &Session::currentLayoutChanged, this, &LiveModes::follow);
    connect(&session.design(), &LiveDesign::changed, this, &LiveModes::follow);
    connect(&m_runner, &Runner::failed, this, [this](const QString& message) {
        if (m_findings.project != m_requested.project)
            m_findings = m_requested;
        m_findings.error = message;
        emit changed();
    });
    follow();
}

void LiveModes::follow() {
    const LiveDesign& design = m_session.design();
    const Layout* layout = m_session.currentLayout();
    const DesignResult* optimum = design.findings().best();
    m_awaitsDampers = !layout && !design.current();
    // Until the new optimum comes, follow the project that the last one belongs to: in a drag, that keeps moving.
    const bool trailing = m_awaitsDampers && design.findings().project;
    Project project = trailing ? *design.findings().project : m_session.project();
    project.display = m_session.project().display;
    std::vector<Damper> dampers = layout ? layout->dampers : optimum ? optimum->dampers : baseDampers(project);
    if (m_requested.project && dampers == m_requested.dampers && sameDesignProblem(*m_requested.project, project) &&
        m_requested.project->display == project.display)
        return;
    m_requested = {std::make_shared<const Project>(std::move(project)), std::move(dampers)};
    const auto work = [this, request = m_requested, cache = m_session.cache()](const Runner::Job& job) {
        ModeFindings found = request;
        const auto hand = [&] {
            job.post([this, found] {
                m_findings = found;
                emit changed();
            });
        };
        const Building& building = found.project->building;
        if (building.stories.empty()) {
            found.error = tr("The project has no stories.");
            hand();
            return;
        }
        found.modes = computeModes(building);
        std::optional<std::vector<Damper>> linear;
        try {
            linear = linearStandIns(*found.project, found.dampers, *cache, job.task);
            if (linear) {
                Modes withDevices = layoutModes(building, *linear);
                found.changedByDevices = std::abs(withDevices.period.at(0) / found.modes.period.at(0) - 1) > 1e-6;
                found.damping = modalDamping(building, *linear);
                found.modes = std::move(withDevices);
            }
            found.spectra = hazardSpectraFigure(*found.project, *cache, found.modes.period, job.task);
        } catch (const InputError& error) { // A hazard at fault does not take the modes with it.
            found.error = QString::fromUtf8(error.what());
        }
        hand();
        if (linear && !(found.warnings = dampingWarnings(building, *linear)).empty())
            hand();
    };
    m_runner.submit(work, m_session.document().dragging() ? Runner::Older::Finish : Runner::Older::Cancel);
}

} // namespace dashpot::ui
