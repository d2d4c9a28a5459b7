#include "ui/figures/studies/control_sheets.h"
#include "ui/figures/verify/quantity_figures.h"

#include "core/model/compare_settings.h"
#include "core/motion/synthesis.h"
#include "ui/figures/story_figures.h"

#include <numeric>

namespace dashpot::ui {
namespace {

double highestOf(const std::vector<double>& values) {
    return *std::max_element(values.begin(), values.end());
}

double forceShare(const ControlStudy& study) {
    return highestOf(study.controlled.actuators.force) / study.weight;
}

bool hasDuctility(const ControlStudy& study) {
    return highestOf(study.uncontrolled.peaks.ductility) > 0;
}

std::vector<Figure> controlEnvelopes(const Building& building, const ControlStudy& study,
                                     const std::vector<NamedEnvelope>& envelopes, const Units& units) {
    std::vector<Figure> figures;
    for (const Response response : {Response::Ductility, Response::DriftRatio, Response::Acceleration})
        if (response != Response::Ductility || hasDuctility(study))
            figures.push_back(envelopeFigure(response, building, envelopes, units));
    return figures;
}

} // namespace

QStringList ControlSheets::shapeNames() {
    return {tr("Uniform ductility"), tr("Uniform drift ratio"), tr("Ductility profile"), tr("Drift ratio profile"),
            tr("User-defined matrix")};
}

QString ControlSheets::driftText(const Envelope& peaks) const {
    return m_units.text(maxDriftRatio(m_project.building, peaks.drift), Dimension::DriftRatio);
}

QString ControlSheets::verdict(const ControlStudy& study) const {
    const QString hazard = QString::fromStdString(study.hazard);
    if (study.controlled.response.collapsed)
        return tr("The building collapses under %1 even with control. The values are those up to the collapse.")
            .arg(hazard);
    const std::vector<double>& force = study.controlled.actuators.force;
    const auto floor = std::max_element(force.begin(), force.end()) - force.begin();
    QStringList sentences;
    if (study.uncontrolled.collapsed)
        sentences << tr("Under %1 the building collapses without control. With control the maximum drift ratio is %2.")
                         .arg(hazard, driftText(study.controlled.response.peaks));
    else
        sentences << tr("Under %1, control changes the maximum drift ratio from %2 to %3.")
                         .arg(hazard, driftText(study.uncontrolled.peaks), driftText(study.controlled.response.peaks));
    sentences << tr("The maximum actuator force is %1 at floor %2, which is %3 of the building's weight.")
                     .arg(m_units.text(force[floor], Dimension::Force, 3), QString::number(floor + 1),
                          m_units.text(forceShare(study), Dimension::Percent, 3));
    if (study.motionCount >= motionsForMean)
        sentences << tr("Peaks are the mean of %1 motions.").arg(study.motionCount);
    else if (study.motionCount > 1)
        sentences << tr("Peaks are the maximum of %1 motions.").arg(study.motionCount);
    return sentences.join(' ');
}

Figure ControlSheets::forceFigure(const ControlStudy& study) const {
    const ActuatorDemand& actuators = study.controlled.actuators;
    return {tr("Control force"),
            Axis::linear(tr("Force / building weight"), "%"),
            Axis::floors(actuators.force.size()),
            {{tr("Reacting on the ground"), storyPoints(actuators.force, 100 / study.weight), Style::data(0),
              Series::Kind::MarkedLine},
             {tr("As a story brace"), storyPoints(actuators.storyForce, 100 / study.weight), Style::data(1),
              Series::Kind::MarkedLine}}};
}

Table ControlSheets::peakTable(const ControlStudy& study) const {
    const ActuatorDemand& actuators = study.controlled.actuators;
    Table table{tr("Peaks with and without control")};
    const auto add = [&](const QString& heading, Dimension dimension, const std::vector<double>& values,
                         const QString& help = {}) {
        table.addNumbers({heading, m_units.symbol(dimension), help}, values, m_units.factor(dimension));
    };
    table.addIndex(tr("Story"), actuators.force.size());
    if (hasDuctility(study)) {
        add(tr("Ductility, uncontrolled"), Dimension::None, study.uncontrolled.peaks.ductility);
        add(tr("Ductility, controlled"), Dimension::None, study.controlled.response.peaks.ductility);
    }
    add(tr("Drift, uncontrolled"), Dimension::Displacement, study.uncontrolled.peaks.drift);
    add(tr("Drift, controlled"), Dimension::Displacement, study.controlled.response.peaks.drift);
    add(tr("Force"), Dimension::Force, actuators.force,
        tr("The peak force of the actuator at the floor above the story."));
    table.addNumbers({tr("Force / weight"), "%"}, actuators.force, 100 / study.weight);
    add(tr("Power"), Dimension::Power, actuators.power, tr("The peak power that the actuator delivers."));
    add(tr("Energy"), Dimension::Energy, actuators.energy,
        tr("The total energy that the actuator delivers. Energy that it absorbs is not deducted."));
    return roofOnTop(std::move(table));
}

StudySheet ControlSheets::peaks(const ControlStudy& study) const {
    StudySheet sheet{verdict(study),
                     controlEnvelopes(m_project.building, study,
                                      {{tr("Without control"), study.uncontrolled.peaks, Style::before()},
                                       {tr("With control"), study.controlled.response.peaks, Style::data(0)}},
                                      m_units),
                     peakTable(study), study.warnings};
    sheet.figures.push_back(forceFigure(study));
    return sheet;
}

StudySheet ControlSheets::histories(const ControlStudy& study, std::size_t story) const {
    const Histories& with = study.controlled.response.histories.value();
    const Histories& without = study.uncontrolled.histories.value();
    const Axis time = Axis::linear(tr("Time"), "s");
    const auto centred = [&](const QString& name, Dimension dimension) {
        return Axis::centred(name, m_units.symbol(dimension));
    };
    const auto both = [&](const std::function<std::vector<QPointF>(const Histories&)>& points) {
        return std::vector<Series>{{tr("Without control"), points(without), Style::before()},
                                   {tr("With control"), points(with), Style::data(0)}};
    };
    const double perMetre = m_units.factor(Dimension::Displacement);
    const double perNewton = m_units.factor(Dimension::Force);
    const std::vector<double>& force = study.controlled.force[story];
    std::vector<double> power(force.size());
    std::vector<double> delivered(force.size());
    for (std::size_t t = 1; t < force.size(); ++t) {
        power[t] = force[t] * with.velocity[story][t];
        delivered[t] = delivered[t - 1] + std::max(power[t], 0.0) * with.dt;
    }
    const auto actuator = [&](const QString& title, const Axis& axis, const std::vector<double>& values,
                              Dimension dimension) {
        return Figure{title.arg(story + 1),
                      time,
                      axis,
                      {{{}, sampledPoints(with.dt, values, m_units.factor(dimension)), Style::data(0)}}};
    };
    return {
        study.motionCount > 1
            ? tr("Under %1, the motion that needs the largest control force.").arg(QString::fromStdString(study.motion))
            : tr("Under %1.").arg(QString::fromStdString(study.motion)),
        {{tr("Drift of story %1").arg(story + 1), time, centred(tr("Drift"), Dimension::Displacement),
          both([&](const Histories& run) { return sampledPoints(run.dt, run.drift[story], perMetre); })},
         {tr("Acceleration of floor %1").arg(story + 1), time, centred(tr("Acceleration"), Dimension::Acceleration),
          both([&](const Histories& run) {
              return sampledPoints(run.dt, run.acceleration[story], m_units.factor(Dimension::Acceleration));
          })},
         {tr("Hysteresis of story %1").arg(story + 1), centred(tr("Drift"), Dimension::Displacement),
          centred(tr("Frame force"), Dimension::Force), both([&](const Histories& run) {
              return pairedPoints(run.drift[story], run.frameForce[story], perMetre, perNewton);
          })},
         actuator(tr("Control force at floor %1"), centred(tr("Force"), Dimension::Force), force, Dimension::Force),
         actuator(tr("Actuator power at floor %1"), centred(tr("Power"), Dimension::Power), power, Dimension::Power),
         actuator(tr("Energy delivered at floor %1"), quantityAxis(tr("Energy"), Dimension::Energy, m_units), delivered,
                  Dimension::Energy)},
        {},
        study.warnings};
}

std::vector<Cell> ControlSheets::peakRow(const QString& name, const Envelope& peaks, bool collapsed) const {
    if (collapsed)
        return {name, {tr("collapse"), Cell::Tone::Bad}, Cell::none(), Cell::none()};
    return {name,
            {driftText(peaks), maxDriftRatio(m_project.building, peaks.drift)},
            highestOf(peaks.ductility) > 0 ? Cell::of(highestOf(peaks.ductility), 3) : Cell::none(),
            Cell::of(m_units.shown(highestOf(peaks.acceleration), Dimension::Acceleration), 3)};
}

StudySheet ControlSheets::slipSweep(const std::vector<SlipSweepPoint>& sweep) const {
    if (sweep.empty())
        return {tr("No story has a yield strength, so there is no slip to sweep.")};
    Axis share = Axis::linear(tr("Slip ratio"), "%");
    share.max = 100;
    const auto line = [&](const QString& name, Style style, const std::function<double(const ControlStudy&)>& value) {
        Series series{name, {}, style, Series::Kind::MarkedLine};
        for (const SlipSweepPoint& point : sweep)
            if (!(style == Style::before() ? point.study.uncontrolled : point.study.controlled.response).collapsed)
                series.points.emplace_back(100 * point.slipShare, value(point.study));
        return series;
    };
    const auto both = [&](std::vector<double> Envelope::*list, double factor) {
        return std::vector{
            line(tr("Without control"), Style::before(),
                 [&](const ControlStudy& study) { return factor * highestOf(study.uncontrolled.peaks.*list); }),
            line(tr("With control"), Style::data(0),
                 [&](const ControlStudy& study) { return factor * highestOf(study.controlled.response.peaks.*list); })};
    };
    StudySheet sheet;
    sheet.figures = {{tr("Max. ductility"), share, Axis::linear(tr("Ductility")), both(&Envelope::ductility, 1)},
                     {tr("Max. acceleration"), share,
                      quantityAxis(tr("Acceleration"), Dimension::Acceleration, m_units),
                      both(&Envelope::acceleration, m_units.factor(Dimension::Acceleration))},
                     {tr("Max. control force"),
                      share,
                      Axis::linear(tr("Force / building weight"), "%"),
                      {line({}, Style::data(0), [](const ControlStudy& study) { return 100 * forceShare(study); })}}};
    sheet.table = {tr("Controlled response by slip ratio"),
                   {{tr("Slip ratio"), {}, tr("The fraction of each story's strength that slips on load reversal.")},
                    {tr("Drift ratio")},
                    {tr("Ductility")},
                    {tr("Acceleration"), m_units.symbol(Dimension::Acceleration)},
                    {tr("Max. force / weight"), "%"}}};
    for (const SlipSweepPoint& point : sweep) {
        const HistoryResult& response = point.study.controlled.response;
        sheet.table.rows.push_back(
            peakRow(m_units.text(point.slipShare, Dimension::Percent), response.peaks, response.collapsed));
        sheet.table.rows.back().push_back(response.collapsed ? Cell::none()
                                                             : Cell::of(100 * forceShare(point.study), 3));
        sheet.warnings.insert(sheet.warnings.end(), point.study.warnings.begin(), point.study.warnings.end());
    }
    const ControlStudy& none = sweep.front().study;
    const ControlStudy& all = sweep.back().study;
    sheet.summary = none.controlled.response.collapsed || all.controlled.response.collapsed
                        ? tr("The building collapses with control in part of the sweep.")
                        : tr("From a slip ratio of 0 to 1, the controlled ductility changes from %1 to %2, and the "
                             "maximum force from %3 to %4 of the weight.")
                              .arg(formatNumber(highestOf(none.controlled.response.peaks.ductility), 3),
                                   formatNumber(highestOf(all.controlled.response.peaks.ductility), 3),
                                   m_units.text(forceShare(none), Dimension::Percent, 3),
                                   m_units.text(forceShare(all), Dimension::Percent, 3));
    return sheet;
}

QString ControlSheets::passiveVerdict(const ControlStudy& study, const std::vector<PassiveResponse>& layouts) const {
    if (layouts.empty())
        return tr("There are no dampers to compare with. Set the criteria or create a layout in Design.");
    const auto worst = [this](const Envelope& peaks) { return maxDriftRatio(m_project.building, peaks.drift); };
    const PassiveResponse& best = *std::min_element(layouts.begin(), layouts.end(), [&](const auto& a, const auto& b) {
        return std::pair(a.collapsed, worst(a.peaks)) < std::pair(b.collapsed, worst(b.peaks));
    });
    if (study.controlled.response.collapsed)
        return verdict(study);
    if (best.collapsed)
        return tr("The building collapses with every layout, but not with control.");
    const Envelope& controlled = study.controlled.response.peaks;
    const double gain = 1 - worst(controlled) / worst(best.peaks);
    const QString pattern = gain > 0 ? tr("Control gives %1 less drift than the best damper layout (%2): %3 compared "
                                          "with %4. It requires a total actuator force of %5.")
                                     : tr("Control gives %1 more drift than the best damper layout (%2): %3 compared "
                                          "with %4, despite a total actuator force of %5.");
    const std::vector<double>& force = study.controlled.actuators.force;
    return pattern.arg(m_units.text(std::abs(gain), Dimension::Percent, 2), QString::fromStdString(best.name),
                       driftText(controlled), driftText(best.peaks),
                       m_units.text(std::accumulate(force.begin(), force.end(), 0.0), Dimension::Force, 3));
}

StudySheet ControlSheets::besidePassive(const ControlStudy& study, const std::vector<PassiveResponse>& layouts) const {
    StudySheet sheet{.summary = passiveVerdict(study, layouts), .warnings = study.warnings};
    sheet.table = {tr("Control compared with passive layouts"),
                   {{tr("Case")},
                    {tr("Drift ratio")},
                    {tr("Ductility")},
                    {tr("Acceleration"), m_units.symbol(Dimension::Acceleration)},
                    {tr("Max. force"), m_units.symbol(Dimension::Force),
                     tr("The total force of one story's dampers, or the force of one actuator.")}}};
    std::vector<NamedEnvelope> envelopes;
    const auto add = [&](const QString& name, const Envelope& peaks, bool collapsed, Style style, double force) {
        if (!collapsed)
            envelopes.push_back({name, peaks, style});
        sheet.table.rows.push_back(peakRow(name, peaks, collapsed));
        sheet.table.rows.back().push_back(force > 0 && !collapsed ? Cell::of(m_units.shown(force, Dimension::Force), 3)
                                                                  : Cell::none());
    };
    add(tr("Without control"), study.uncontrolled.peaks, study.uncontrolled.collapsed, Style::before(),
        highestOf(study.uncontrolled.peaks.damperForce));
    for (const PassiveResponse& layout : layouts)
        add(QString::fromStdString(layout.name), layout.peaks, layout.collapsed,
            findLayoutNamed(m_project, layout.name) ? layoutStyle(m_project, layout.name) : Style::data(0),
            highestOf(layout.peaks.damperForce));
    add(tr("With control"), study.controlled.response.peaks, study.controlled.response.collapsed, Style::ink(),
        highestOf(study.controlled.actuators.force));
    sheet.figures = controlEnvelopes(m_project.building, study, envelopes, m_units);
    return sheet;
}

} // namespace dashpot::ui
